package fibsearch.search;

import static fibsearch.search.FibonacciNumbers.at;

import fibsearch.common.Decimals;
import fibsearch.common.Doubles;
import fibsearch.common.Refusal;
import fibsearch.search.Step.Kept;

/**
 * Fibonacci search. The interval is cut into F(m) equal cells. A row that is F(k) cells wide has its probes F(k − 2)
 * and F(k − 1) cells in; dropping the side beyond the worse one leaves F(k − 1) cells, with the better probe already in
 * one of the two right places. So each row costs one evaluation, until the probes meet in a row two cells wide.
 */
final class FibonacciSearch {
    /**
     * Longer runs begin with golden steps. Their ratios are the golden one to double precision, and their cells would be
     * too small a share of the interval to place.
     */
    private static final int LONGEST_IN_CELLS = 60;

    private FibonacciSearch() {}

    static Result run(Bracket bracket, Rules rules, Stop stop, double eps) {
        int m = rules.index(bracket.lo, bracket.hi, stop, eps);
        bracket.index = m;
        checkEps(bracket, rules, eps);
        narrow(bracket, m, rules, stop, eps);
        return rules.answersMidpoint() ? bracket.answerMidpoint() : bracket.answerSurvivor();
    }

    private static void narrow(Bracket bracket, int m, Rules rules, Stop stop, double eps) {
        int k = m;
        Kept kept = Kept.RIGHT;
        bracket.start(
                k > LONGEST_IN_CELLS ? GoldenSection.firstProbe(bracket) : place(bracket.lo, bracket.hi, k, at(k - 2)));
        for (; k > LONGEST_IN_CELLS; k--) {
            double x = GoldenSection.nextProbe(bracket, kept);
            if (!bracket.hasRoomFor(x)) {
                return;
            }
            kept = bracket.probe(x);
        }

        // Each probe is placed from its cell number. Mirroring the survivor instead would amplify rounding.
        double a = bracket.lo;
        double b = bracket.hi;
        int first = k;
        double cellsDroppedOnLeft = 0;
        for (; k > 2; k--) {
            double x = place(a, b, first, cellsDroppedOnLeft + at(kept == Kept.LEFT ? k - 2 : k - 1));
            if (!bracket.hasRoomFor(x)) {
                return;
            }
            kept = bracket.probe(x);
            if (kept == Kept.RIGHT) {
                cellsDroppedOnLeft += at(k - 2);
            }
        }

        switch (rules.ending()) {
            case STOP_BEFORE -> {}
            case COINCIDE -> bracket.coincide();
            case SHIFT_RIGHT -> shift(bracket, Double.isNaN(eps) ? defaultEps(bracket, rules, stop) : eps);
            case SHIFT_OUTWARD -> shift(bracket, (kept == Kept.LEFT ? -1 : 1) * rules.share(eps) * bracket.width());
        }
    }

    /** The end of that many cells, when [a, b] has F(m) of them. */
    private static double place(double a, double b, int m, double cells) {
        double cell = (b - a) / at(m);
        return Double.isFinite(cell) ? a + cells * cell : Doubles.between(a, b, cells / at(m));
    }

    /** Separates the probes that would coincide, by at least the spacing of doubles. */
    private static void shift(Bracket bracket, double by) {
        double least = Doubles.EPSILON * Math.abs(bracket.survivor);
        double x = bracket.survivor + Math.signum(by) * Math.max(Math.abs(by), least);
        if (bracket.hasRoomFor(x)) {
            bracket.probe(x);
        }
    }

    private static double defaultEps(Bracket bracket, Rules rules, Stop stop) {
        double cell = bracket.survivor - bracket.lo;
        if (rules.sizing() != Rules.Sizing.KIEFER || !stop.byTolerance()) {
            return cell / 100;
        }
        // A wider gap survives rounding better, so spend the slack on it, less what rounding the probe may add.
        double slack = stop.tolerance - cell - 2 * Doubles.EPSILON * (Math.abs(bracket.survivor) + stop.tolerance);
        return Math.min(Math.max(slack, cell / 200), cell / 2);
    }

    /** Refuses a bad eps before any evaluation is spent. */
    private static void checkEps(Bracket bracket, Rules rules, double eps) {
        if (rules.ending() == Rules.Ending.SHIFT_OUTWARD) {
            rules.share(eps);
        } else if (rules.ending() == Rules.Ending.SHIFT_RIGHT && !Double.isNaN(eps)) {
            double cell = Doubles.part(bracket.lo, bracket.hi, at(bracket.index));
            if (eps >= cell) {
                throw Refusal.invalid(
                        "eps",
                        "ε must be smaller than the last cell, " + Decimals.brief(cell)
                                + ". Lower it, or leave it empty.");
            }
        }
    }
}
