package fibsearch.grading;

import fibsearch.common.Refusal;
import fibsearch.formula.Formula;
import fibsearch.grading.Check.Cause;
import fibsearch.grading.Check.Fix;
import fibsearch.problem.Field;
import fibsearch.problem.Plan;
import fibsearch.problem.Problem;
import fibsearch.problem.Query;
import fibsearch.problem.Solution;
import fibsearch.report.Summary;
import fibsearch.search.Convention;
import fibsearch.search.Goal;
import fibsearch.search.Method;
import java.util.ArrayList;
import java.util.List;

/** A different problem that the writer may have solved by mistake, with the words for it. */
record Theory(Cause cause, Solution solution, String explanation, List<Fix> fixes) {

    /** The usual mistakes on this problem, likeliest first. */
    static List<Theory> about(Solution own, int rowsWritten) {
        Problem problem = own.problem();
        Plan plan = own.plan();
        List<Theory> theories = new ArrayList<>();
        boolean wantsMinimum = plan.goal() == Goal.MIN;
        add(
                theories,
                Cause.WRONG_GOAL,
                problem.with(plan.towards(wantsMinimum ? Goal.MAX : Goal.MIN)),
                "Your table " + (wantsMinimum ? "maximises" : "minimises") + ": it keeps the side of the "
                        + (wantsMinimum ? "larger" : "smaller") + " value each time. Turn your comparison round.",
                new Fix(
                        wantsMinimum ? "Maximise instead" : "Minimise instead",
                        Query.EMPTY.with(Field.GOAL, wantsMinimum ? "max" : "min")));
        Formula formula = problem.formula();
        if (formula != null) {
            add(
                    theories,
                    Cause.DEGREES,
                    problem.with(formula.inDegrees()),
                    "Your values are those for angles in degrees. Switch to radians.");
        }
        if (plan.grid() != null) {
            return theories;
        }
        for (Convention book : Convention.values()) {
            if (book != plan.convention() || !plan.followsConvention()) {
                add(
                        theories,
                        Cause.OTHER_CONVENTION,
                        problem.with(plan.using(Method.FIBONACCI, book, plan.stop(), plan.amount())),
                        "",
                        new Fix(
                                "Switch to " + book.title(),
                                Query.EMPTY.with(Field.METHOD, "fibonacci").with(Field.CONVENTION, book.id())));
            }
        }
        if (plan.followsConvention()) {
            for (int change : new int[] {-1, 1, -2, 2}) {
                int n = own.result().index() - plan.convention().rules().indexShift() + change;
                add(
                        theories,
                        Cause.OTHER_CONVENTION,
                        problem.with(plan.using(Method.FIBONACCI, plan.convention(), Field.N, n)),
                        "",
                        new Fix("Use n = " + n, Query.EMPTY.with(Field.N, "" + n)));
            }
            int evaluations = Math.min(Math.max(rowsWritten, own.steps().size()) + 2, 5000);
            add(
                    theories,
                    Cause.GOLDEN_RATIO,
                    problem.with(plan.using(Method.GOLDEN, Convention.OPTIMAL, Field.N, evaluations)),
                    "Your probes use the golden ratio, 0.618, in every row. Fibonacci search starts with "
                            + Summary.ratio(own.result().index()) + " and changes the ratio each row.",
                    new Fix("Switch to golden section", Query.EMPTY.with(Field.METHOD, "golden")));
        }
        return theories;
    }

    int index() {
        return solution.result().index();
    }

    Convention convention() {
        return solution.plan().convention();
    }

    private static void add(List<Theory> theories, Cause cause, Problem problem, String explanation, Fix... fixes) {
        try {
            theories.add(new Theory(cause, problem.solve(), explanation, List.of(fixes)));
        } catch (Refusal unsolvable) {
            // Nobody has written the table of a problem that has none.
        }
    }
}
