package fibsearch.js;

import fibsearch.common.Doubles;
import fibsearch.common.Refusal;
import fibsearch.common.Texts;
import fibsearch.formula.Formula;
import fibsearch.formula.write.Latex;
import fibsearch.formula.write.MathMl;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float64Array;

/** What {@code parse} returns. */
final class ParsedFormula {
    private static final int MOST_SAMPLES = 10_000_000;

    /** A JavaScript function of up to three arguments. */
    @JSFunctor
    interface Method extends JSObject {
        JSObject call(JSObject first, JSObject second, JSObject third);
    }

    /** Typesetting costs more than parsing, so it waits until it is asked for. */
    @JSFunctor
    interface Typeset extends JSObject {
        String get();
    }

    private ParsedFormula() {}

    static JSObject of(Formula formula) {
        return create(
                formula.text(),
                () -> Texts.join(
                        "<math xmlns=\"http://www.w3.org/1998/Math/MathML\">",
                        formula.typeset(MathMl.MARKUP),
                        "</math>"),
                () -> formula.typeset(Latex.MARKUP),
                Results.of(formula.notes()),
                (x, second, third) -> Js.isNumber(x)
                        ? Js.of(formula.evaluate(Js.asNumber(x)))
                        : Js.refuse(Refusal.invalid("x", "Pass x as a number.")),
                (a, b, count) -> {
                    try {
                        return sample(
                                formula,
                                Arguments.number(a, "a"),
                                Arguments.number(b, "b"),
                                Arguments.number(count, "count"));
                    } catch (Refusal refusal) {
                        return Js.refuse(refusal);
                    }
                });
    }

    private static JSObject sample(Formula formula, double a, double b, double count) {
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            throw Refusal.invalid(Double.isFinite(a) ? "b" : "a", "Both ends must be finite numbers.");
        }
        if (!Doubles.isWhole(count) || count < 0) {
            throw Refusal.invalid("count", "count must be a whole number, such as 100.");
        }
        if (count > MOST_SAMPLES) {
            throw new Refusal(Refusal.Code.LIMIT, "count", "count can be at most 10,000,000. Sample in parts.");
        }
        return Float64Array.fromJavaArray(formula.sample(a, b, (int) count));
    }

    @JSBody(
            params = {"text", "mathml", "latex", "notes", "evaluate", "sample"},
            script = "return Object.defineProperties({text: text, notes: notes, evaluate: evaluate, sample: sample},"
                    + " {mathml: {get: mathml, enumerable: true}, latex: {get: latex, enumerable: true}});")
    private static native JSObject create(
            String text, Typeset mathml, Typeset latex, JSObject notes, Method evaluate, Method sample);
}
