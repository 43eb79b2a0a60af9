package fibsearch.grading;

import fibsearch.problem.Plan;
import fibsearch.problem.Solution;
import fibsearch.search.Column.Quantity;
import fibsearch.search.Method;
import java.util.List;

/** Tables start at row 0 or 1, and give each interval before or after its cut. The kindest reading counts. */
final class Alignment {
    private Alignment() {}

    static Marking bestMarking(Solution solution, Work work) {
        Marking best = new Marking(solution, work, 0, false);
        if (best.firstSlip() == null && best.rowsMissing() == 0) {
            return best;
        }
        boolean anchored = startsWithWholeInterval(solution.plan(), work);
        List<Work> readings = anchored ? List.of(work) : List.of(work, work.withIntervalsMovedDown());
        for (boolean mirrored : new boolean[] {false, true}) {
            for (Work reading : readings) {
                // The table as it stands was marked above.
                int firstOffset = !mirrored && reading.equals(work) ? 1 : 0;
                for (int offset = firstOffset; offset <= (anchored ? 0 : 1); offset++) {
                    Marking tried = new Marking(solution, reading, offset, mirrored);
                    // Mirroring must explain the whole table, or it could excuse a real slip.
                    best = (!mirrored || tried.firstSlip() == null) && isKinder(tried, best) ? tried : best;
                }
            }
        }
        return best;
    }

    private static boolean isKinder(Marking one, Marking other) {
        return one.slips.size() == other.slips.size()
                ? one.fitsBetterThan(other)
                : one.slips.size() < other.slips.size();
    }

    /** Any cut but one of Brent's moves an end by much more than this allows. */
    private static boolean startsWithWholeInterval(Plan plan, Work work) {
        int ends = 0;
        for (Entry entry : work.rows.get(0)) {
            double given = entry.quantity() == Quantity.A ? plan.a() : plan.b();
            if (Work.isEnd(entry.quantity()) && Math.abs(entry.value() - given) < (plan.b() - plan.a()) / 20) {
                ends++;
            }
        }
        return ends == 2 && plan.method() != Method.BRENT;
    }
}
