package fibsearch.proof;

import fibsearch.common.Decimals;
import fibsearch.common.Doubles;
import fibsearch.common.Host;
import fibsearch.interval.Interval;
import fibsearch.problem.Advice;
import fibsearch.problem.Field;
import fibsearch.problem.Query;
import fibsearch.problem.Solution;
import fibsearch.search.Goal;
import fibsearch.search.Step;
import fibsearch.search.Warning;
import java.util.List;

/**
 * A proof as one line for the reader.
 *
 * @param lostFrom the row from which rounding misled the search, or −1
 * @param retry the ends of a unimodal interval around the global optimiser, if the search missed it
 */
public record Finding(String text, int lostFrom, Query retry) {
    public static Finding of(Solution solution, Proof proof) {
        Goal goal = solution.plan().goal();
        String optimum = Advice.optimum(goal);
        boolean several = proof.shape() == Proof.Shape.NOT_UNIMODAL;
        String valleys = "f has more than one " + Advice.valley(goal) + " here";
        double x = solution.result().x();
        Interval nearest = proof.nearestOptimizer(x);
        if (nearest == null || proof.answer() == Proof.Answer.UNKNOWN) {
            return new Finding(
                    "Could not be proved. " + proof.reason() + (several ? " " + valleys + "." : ""), -1, Query.EMPTY);
        }
        if (proof.answer() == Proof.Answer.CONFIRMED) {
            double distance = Proof.distance(nearest, x);
            String error = distance == 0
                    ? ""
                    : "; this answer is " + Decimals.typeset(Decimals.significant(distance, 2)) + " away";
            String shape = several
                    ? " That is luck: " + valleys + "."
                    : proof.shape() == Proof.Shape.UNIMODAL ? " f is unimodal here." : "";
            return new Finding(
                    "Proved: the interval holds " + (proof.optimizers().size() > 1 ? "a" : "the") + " global " + optimum
                            + ", " + place(nearest) + error + "." + shape,
                    -1,
                    Query.EMPTY);
        }
        int lostAt = rowThatDropped(solution.steps(), nearest);
        boolean rounded = lostAt >= 0
                && solution.steps().get(lostAt).margin() != Step.Margin.CLEAR
                && solution.result().warnings().contains(Warning.ROUNDING);
        boolean level = solution.result().warnings().contains(Warning.FLAT) && !rounded;
        if (rounded || (proof.shape() == Proof.Shape.UNIMODAL && !level)) {
            return new Finding(
                    "Rounding decided the last steps, and the interval misses the true " + optimum + ", "
                            + place(nearest) + ".",
                    lostAt,
                    Query.EMPTY);
        }
        Interval first = proof.optimizers().get(0);
        String missed = several
                ? valleys + ". The search found a local " + optimum + "; "
                : "The interval misses the " + optimum + ": ";
        if (proof.optimum() == null) {
            return new Finding(missed + "f may have a pole near " + place(first) + ".", -1, Query.EMPTY);
        }
        Interval basin = proof.basin();
        return new Finding(
                missed + "the global one is at " + place(first) + ".",
                -1,
                basin == null ? Query.EMPTY : ends(basin, first));
    }

    /** The digits that every point of the box shares, up to 14. */
    private static String place(Interval box) {
        for (int digits = 14; digits > 2; digits--) {
            String shown = Decimals.significant(box.lo(), digits);
            if (shown.equals(Decimals.significant(box.hi(), digits))) {
                return Decimals.typeset(shown);
            }
        }
        return box.contains(0) && box.width() < 1e-12
                ? "0"
                : "somewhere in [" + Decimals.brief(box.lo()) + ", " + Decimals.brief(box.hi()) + "]";
    }

    private static int rowThatDropped(List<Step> steps, Interval optimizer) {
        for (int i = 0; i < steps.size(); i++) {
            if (!optimizer.meets(new Interval(steps.get(i).nextA(), steps.get(i).nextB()))) {
                return i;
            }
        }
        return -1;
    }

    /** The basin's ends, rounded inward to few digits. */
    private static Query ends(Interval basin, Interval optimizer) {
        return Query.EMPTY
                .with(Field.A, inward(basin.lo(), optimizer.lo()))
                .with(Field.B, inward(basin.hi(), optimizer.hi()));
    }

    private static String inward(double end, double toward) {
        double limit = Doubles.between(end, toward, 0.25);
        for (int digits = 1; digits < 17; digits++) {
            double rounded = Host.parse(Decimals.significant(Doubles.midpoint(end, limit), digits));
            if (Math.min(end, limit) <= rounded && rounded <= Math.max(end, limit)) {
                return Decimals.shortest(rounded);
            }
        }
        return Decimals.shortest(end);
    }
}
