package fibsearch.report;

import static fibsearch.search.FibonacciNumbers.at;

import fibsearch.common.Decimals;
import fibsearch.common.Doubles;
import fibsearch.problem.Field;
import fibsearch.problem.Plan;
import fibsearch.search.Grid;
import fibsearch.search.Rules;

/** The paragraph before the first row: how the run's length was chosen. */
final class Opening {
    private final Plan plan;
    private final int m;
    private final Notation the;

    private Opening(Plan plan, int m, Notation notation) {
        this.plan = plan;
        this.m = m;
        this.the = notation;
    }

    static String of(Plan plan, int m, Notation notation) {
        return new Opening(plan, m, notation).write();
    }

    /** What the plan's book calls F(index): one whose n is m + 1 counts from F₁ = F₂ = 1. */
    static String fibonacci(Plan plan, int index, Notation the) {
        return the.fibonacci(
                index + (plan.followsConvention() && plan.convention().rules().indexShift() < 0 ? 1 : 0));
    }

    private String write() {
        String until = plan.stop() == Field.TOL
                ? "until the interval is no wider than " + the.math(the.brief(plan.amount()))
                : "for up to " + Decimals.shortest(plan.amount()) + " evaluations";
        return switch (plan.method()) {
            case FIBONACCI -> plan.grid() == null ? fibonacciRun() : gridRun(plan.grid());
            case GOLDEN -> "Golden section keeps 0.618 of the interval in every row, " + until + ".";
            case DICHOTOMOUS ->
                "Dichotomous search nearly halves the interval with each pair of probes, " + until + ".";
            case HALVING -> "Interval halving keeps the half around the best of three points, " + until + ".";
            case BRENT -> "Brent’s method follows parabolas where it safely can, " + until + ".";
        };
    }

    private String gridRun(Grid grid) {
        return "The grid has " + the.math(the.whole(grid.size())) + " points. The first Fibonacci number above that is "
                + the.math(the.fibonacci(m), "=", the.whole(at(m))) + ", so " + (m - 1)
                + " evaluations are enough. Imagined points beyond the ends make up the count, and always lose.";
    }

    private String fibonacciRun() {
        Rules rules = plan.convention().rules();
        String count = the.math(the.symbol("n"), "=", the.whole(m - rules.indexShift()));
        if (m > Summary.LARGEST_SHOWN_INDEX) {
            return "With " + count
                    + " the first ratios equal the golden 0.618034 to every digit that the computer keeps.";
        }
        String cells = the.math(fibonacci(plan, m, the), "=", the.whole(at(m)));
        String start = the.math(fibonacci(plan, 0, the), "=", fibonacci(plan, 1, the), "=", the.whole(1));
        String size = " cells of width " + the.math(the.brief(Doubles.part(plan.a(), plan.b(), at(m)))) + ".";
        if (plan.stop() == Field.N) {
            return "With " + count + ", and counting from " + start + ", the interval is cut into " + cells + size;
        }
        double factor = switch (rules.sizing()) {
            case KIEFER -> Double.isNaN(plan.eps()) ? 1.01 : plan.amount() / (plan.amount() - plan.eps());
            case WITH_EPS -> 1 + 2 * rules.share(plan.eps());
            case TWO_CELLS -> 2;
            case ABOVE, AT_LEAST -> 1;
        };
        String quotient = the.fraction(the.brief(plan.b() - plan.a()), the.brief(plan.amount()));
        String target = the.math(
                factor == 1 ? quotient : the.row(the.brief(factor), "·", quotient),
                "≈",
                the.brief(factor * Doubles.part(plan.a(), plan.b(), plan.amount())));
        String why = factor == 1
                ? ""
                : rules.sizing() == Rules.Sizing.TWO_CELLS
                        ? " (twice, as two cells will be left)"
                        : " (with room for the last step)";
        return "The interval’s length over the tolerance" + why + " is " + target + ". The first Fibonacci number "
                + (rules.sizing() == Rules.Sizing.ABOVE ? "above" : "to reach") + " that is " + cells
                + ", counting from " + start + ". So " + count + ", with" + size;
    }
}
