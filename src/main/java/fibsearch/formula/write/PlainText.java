package fibsearch.formula.write;

import fibsearch.formula.tree.Expr;
import java.util.List;

/** A tree in calculator notation that has only one reading. */
public final class PlainText {
    private final StringBuilder out = new StringBuilder();

    private PlainText() {}

    public static String of(Expr expr) {
        PlainText text = new PlainText();
        text.write(expr, Precedence.LOGIC);
        return text.out.toString();
    }

    private void write(Expr expr, Precedence place) {
        boolean bracketed = place.bracketsNeededBy(expr);
        out.append(bracketed ? "(" : "");
        write(expr);
        out.append(bracketed ? ")" : "");
    }

    private void write(Expr expr) {
        List<Expr> parts = expr.parts();
        if (expr instanceof Expr.Literal literal) {
            out.append(literal.text());
        } else if (expr instanceof Expr.Variable variable) {
            out.append(variable.name());
        } else if (expr instanceof Expr.Constant) {
            out.append(expr == Expr.Constant.PI ? "pi" : "e");
        } else if (expr instanceof Expr.Negative negative) {
            out.append('-');
            write(negative.operand(), Precedence.PRODUCT);
        } else if (expr instanceof Expr.Power power) {
            write(power.base(), Precedence.ATOM);
            out.append('^');
            write(power.exponent(), Precedence.ATOM);
        } else if (expr instanceof Expr.Call call) {
            call(call.function().id(), parts);
        } else if (expr instanceof Expr.Cases) {
            call("if", parts);
        } else if (expr instanceof Expr.Extreme extreme && Precedence.of(expr) == Precedence.ATOM) {
            call(extreme.largest() ? "max" : "min", parts);
        } else {
            for (int i = 0; i < parts.size(); i++) {
                operand(expr, i);
            }
        }
    }

    private void operand(Expr whole, int i) {
        Expr part = whole.parts().get(i);
        if (whole instanceof Expr.Sum) {
            boolean subtracted = i > 0 && part instanceof Expr.Negative;
            out.append(i == 0 ? "" : subtracted ? " - " : " + ");
            write(subtracted ? part.parts().get(0) : part, subtracted ? Precedence.PRODUCT : Precedence.NEGATIVE);
        } else if (whole instanceof Expr.Comparison comparison) {
            out.append(i == 0 ? "" : " " + comparison.relations().get(i - 1).text + " ");
            write(part, Precedence.SUM);
        } else if (whole instanceof Expr.Extreme extreme) {
            out.append(i == 0 ? "" : extreme.largest() ? " or " : " and ");
            write(part, Precedence.COMPARISON);
        } else {
            boolean divides = part instanceof Expr.Divisor;
            out.append(i == 0 ? "" : divides ? "/" : "*");
            write(divides ? part.parts().get(0) : part, i == 0 ? Precedence.PRODUCT : Precedence.POWER);
        }
    }

    private void call(String name, List<Expr> arguments) {
        out.append(name);
        for (int i = 0; i < arguments.size(); i++) {
            out.append(i == 0 ? "(" : ", ");
            write(arguments.get(i));
        }
        out.append(')');
    }
}
