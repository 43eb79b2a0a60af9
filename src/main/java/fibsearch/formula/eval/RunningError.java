package fibsearch.formula.eval;

import fibsearch.common.Doubles;
import fibsearch.formula.tree.Expr;
import fibsearch.formula.tree.Ratio;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A computed value with a first-order estimate of its rounding error. It sees cancellation, which the size of the value
 * alone does not: near x = 1, x² − 2x + 1 is tiny but carries the error of its terms.
 */
public record RunningError(double value, double error) {
    private static final double HALF_UNIT = Doubles.EPSILON / 2;
    /** An error is carried through a function by a difference this many times wider, which rounding cannot hide. */
    private static final double LEVER = 1024;

    public static RunningError of(Expr expr, double x) {
        if (expr instanceof Expr.Variable || expr instanceof Expr.Literal) {
            return new RunningError(expr instanceof Expr.Literal literal ? literal.value() : x, 0);
        }
        if (expr instanceof Expr.Negative negative) {
            RunningError operand = of(negative.operand(), x);
            return new RunningError(-operand.value, operand.error);
        }
        if (expr instanceof Expr.Divisor divisor) {
            return of(divisor.operand(), x);
        }
        if (expr instanceof Expr.Call call) {
            return of(call.argument(), x).through(call.function().value());
        }
        if (expr instanceof Expr.Power power) {
            return power(power, x);
        }
        List<Expr> parts = expr.parts();
        if (expr instanceof Expr.Cases) {
            int i = 0;
            while (i + 1 < parts.size() && of(parts.get(i), x).value == 0) {
                i += 2;
            }
            return of(parts.get(Math.min(i + 1, parts.size() - 1)), x);
        }
        if (parts.isEmpty() || expr instanceof Expr.Comparison) {
            return new RunningError(Compiler.compile(expr).applyAsDouble(x), 0);
        }
        RunningError result = of(parts.get(0), x);
        for (int i = 1; i < parts.size(); i++) {
            result = result.combine(expr, parts.get(i), of(parts.get(i), x));
        }
        return result;
    }

    /** How much f changes over dx either side of x. */
    public static double change(DoubleUnaryOperator f, double x, double dx) {
        return dx == 0 ? 0 : Math.abs(f.applyAsDouble(x + LEVER * dx) - f.applyAsDouble(x - LEVER * dx)) / (2 * LEVER);
    }

    private static RunningError power(Expr.Power power, double x) {
        RunningError base = of(power.base(), x);
        Ratio ratio = Ratio.of(power.exponent());
        if (ratio.isKnown()) {
            return base.through(Compiler.raising(ratio));
        }
        RunningError exponent = of(power.exponent(), x);
        RunningError raised = base.through(u -> Compiler.pow(u, exponent.value));
        return new RunningError(
                raised.value, raised.error + change(v -> Compiler.pow(base.value, v), exponent.value, exponent.error));
    }

    private RunningError combine(Expr whole, Expr part, RunningError next) {
        if (whole instanceof Expr.Extreme extreme) {
            return extreme.largest() == (value > next.value) ? this : next;
        }
        if (whole instanceof Expr.Sum) {
            return rounded(value + next.value, error + next.error);
        }
        if (part instanceof Expr.Divisor) {
            double quotient = value / next.value;
            return rounded(quotient, (error + Math.abs(quotient) * next.error) / Math.abs(next.value));
        }
        return rounded(value * next.value, error * Math.abs(next.value) + next.error * Math.abs(value));
    }

    private RunningError through(DoubleUnaryOperator f) {
        double result = f.applyAsDouble(value);
        double carried = change(f, value, error);
        // A jump or a domain edge within reach of the lever says nothing about rounding.
        boolean regular = carried < 1e-6 * Math.max(Math.abs(result), Math.abs(value)) || carried <= LEVER * error;
        return rounded(result, regular ? carried : 0);
    }

    private static RunningError rounded(double value, double inherited) {
        return new RunningError(value, inherited + HALF_UNIT * Math.abs(value));
    }
}
