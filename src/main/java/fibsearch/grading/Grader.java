package fibsearch.grading;

import fibsearch.common.Decimals;
import fibsearch.common.Texts;
import fibsearch.grading.Check.Cause;
import fibsearch.grading.Check.Fix;
import fibsearch.grading.Check.Mark;
import fibsearch.grading.Marking.Fault;
import fibsearch.grading.Marking.Slip;
import fibsearch.problem.Field;
import fibsearch.problem.Query;
import fibsearch.problem.Solution;
import fibsearch.report.Layout;
import fibsearch.report.Summary;
import fibsearch.search.Column.Quantity;
import fibsearch.search.Convention;
import fibsearch.search.Goal;
import fibsearch.search.Method;
import fibsearch.search.Rules;
import fibsearch.search.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a table against a solution, and puts its first slip into words. */
public final class Grader {
    private final Solution solution;
    private final Sheet sheet;
    private final Layout layout;
    private final List<@Nullable Quantity> columns;
    private final Work work;
    private final Marking marking;
    /** The marking against whichever problem the writer seems to have solved. */
    private Marking bestFit;

    private Grader(Solution solution, Sheet sheet) {
        this.solution = solution;
        this.sheet = sheet;
        this.layout = Layout.of(solution.plan());
        this.columns = Columns.of(sheet, solution);
        // Rows far past the end of any search like this one would only cost time.
        this.work = Work.of(
                new Sheet(
                        sheet.headings(),
                        sheet.rows()
                                .subList(
                                        0,
                                        Math.min(
                                                sheet.rows().size(),
                                                solution.steps().size() + 100))),
                columns);
        this.marking = bestMarking(solution);
        this.bestFit = marking;
    }

    /**
     * Grades a sheet.
     *
     * @throws fibsearch.common.Refusal if its columns cannot be told apart, or a cell is not a number
     */
    public static Check check(Solution solution, Sheet sheet) {
        return new Grader(solution, sheet).check();
    }

    /** Tables start at row 0 or 1, and give the interval before or after the cut. The kindest reading counts. */
    private Marking bestMarking(Solution against) {
        Marking best = new Marking(against, work, 0, false);
        List<Work> readings = List.of(work, work.withIntervalsMovedDown());
        for (int variant = 1; variant < 8 && (best.firstSlip() != null || best.rowsMissing() > 0); variant++) {
            Marking tried = new Marking(against, readings.get(variant / 2 % 2), variant % 2, variant >= 4);
            // An unusual reading must explain the whole table, or it could excuse a real slip.
            boolean admissible =
                    (variant < 4 || tried.firstSlip() == null) && (variant % 4 == 0 || !startsWithWholeInterval());
            int fewerSlips = best.slips.size() - tried.slips.size();
            best = admissible && (fewerSlips > 0 || (fewerSlips == 0 && tried.fitsBetterThan(best))) ? tried : best;
        }
        return best;
    }

    private boolean startsWithWholeInterval() {
        int ends = 0;
        for (Entry entry : work.rows.get(0)) {
            ends += Work.isEnd(entry.quantity())
                            && Math.abs(entry.value()
                                            - (entry.quantity() == Quantity.A
                                                    ? solution.plan().a()
                                                    : solution.plan().b()))
                                    < (solution.plan().b() - solution.plan().a()) / 20
                    ? 1
                    : 0;
        }
        return ends == 2 && solution.plan().method() != Method.BRENT;
    }

    private Check check() {
        Slip slip = marking.firstSlip();
        if (slip == null) {
            return marking.rowsMissing() > 0 ? stoppedEarly() : verdict(null, 0, "", matches(), matches(), List.of());
        }
        if (skipsTo(slip.entry().row())) {
            return slipped(
                    Cause.WRONG_VALUE,
                    slip,
                    "Its number does not follow on: a row may be missing or repeated.",
                    List.of());
        }
        Theory book = null;
        Marking bookFit = marking;
        Theory best = null;
        for (Theory theory : Theory.about(solution, work.rows.size())) {
            Marking fit = bestMarking(theory.solution());
            if (!explains(theory, fit, slip)) {
                continue;
            }
            if (theory.cause() == Cause.OTHER_CONVENTION
                    && theory.solution().plan().convention() != solution.plan().convention()
                    && fit.slips.size() + fit.rowsMissing() < bookFit.slips.size() + bookFit.rowsMissing()) {
                book = theory;
                bookFit = fit;
            }
            if (fit.fitsBetterThan(bestFit)) {
                best = theory;
                bestFit = fit;
            }
        }
        if (best == null) {
            return slip.fault() == Fault.SIDE ? wrongSide(slip) : wrongValue(slip);
        }
        if (best.cause() == Cause.OTHER_CONVENTION) {
            boolean named = book != null
                    && book.solution().result().index()
                            == best.solution().result().index();
            return otherConvention(slip, best, named ? book : null, bookFit.firstSlip() == null);
        }
        return slipped(best.cause(), slip, best.explanation(), best.fixes());
    }

    /** A theory must account for the slip's whole row, and a reversed goal for every comparison. */
    private boolean explains(Theory theory, Marking fit, Slip slip) {
        Slip later = fit.firstSlip();
        if (theory.cause() == Cause.WRONG_GOAL) {
            return later == null
                    ? fit.stepsReached > 2
                    : later.fault() != Fault.SIDE && later.step() > 2 && later.step() > slip.step();
        }
        // At few digits other ratios fit nearly as well, so a lone slip after the first row is just a slip.
        boolean lone = marking.slips.size() == 1
                && slip.entry().row() > 0
                && theory.solution().result().index() != solution.result().index();
        return !lone
                && fit.slips.size() < marking.slips.size()
                && (later == null || later.entry().row() > slip.entry().row());
    }

    private String matches() {
        String blanks =
                work.blanks == 0 ? "" : " " + Texts.count(work.blanks, "cell") + " left empty could not be checked.";
        return "Your table matches in all " + Texts.count(sheet.rows().size(), "row") + ", to the digits given."
                + blanks + " Any result line is not checked: the answer is "
                + Decimals.brief(solution.result().x()) + ".";
    }

    private Check stoppedEarly() {
        boolean misprint = solution.plan().followsConvention()
                && solution.plan().convention() == Convention.ASSIGNMENT
                && marking.stepsReached <= 2;
        String message =
                "Your rows are right so far, but stop " + Texts.count(marking.rowsMissing(), "row") + " early. "
                        + (misprint
                                ? "The handout’s stopping test “u > v” is a misprint, true from the start. Use “u < v”."
                                : "Carry on, or check when your loop ends.");
        return verdict(Cause.STOPPED_EARLY, sheet.rows().size() + 1, "", message, message, List.of());
    }

    private Check otherConvention(Slip slip, Theory best, @Nullable Theory book, boolean bookFitsWhole) {
        int index = best.solution().result().index();
        String fact = index == solution.result().index()
                ? "Your ratios are right, but books differ on ties and on the last step."
                : "Your first ratio is " + Summary.ratio(index)
                        + (solution.result().index() > 0
                                ? ", not " + Summary.ratio(solution.result().index()) + ": books count n differently."
                                : ", a Fibonacci one.");
        List<Fix> fixes = new ArrayList<>(best.fixes());
        if (book != null
                && book.solution().plan().convention() != best.solution().plan().convention()) {
            fixes.addAll(book.fixes());
        }
        return slipped(
                Cause.OTHER_CONVENTION,
                slip,
                fact
                        + (book == null
                                ? ""
                                : " The convention that fits" + (bookFitsWhole ? " is " : ", but for its last row, is ")
                                        + book.solution().plan().convention().title() + "."),
                fixes);
    }

    private Check wrongSide(Slip slip) {
        Step last = solution.steps().get(slip.step() - 1);
        String rule = last.margin() == Step.Margin.TIE
                ? "The two values before it are equal, and this convention then keeps the "
                        + (last.kept() == Step.Kept.LEFT ? "left" : "right") + " side."
                : "Keep the side of the " + (solution.plan().goal() == Goal.MIN ? "smaller" : "larger")
                        + " value, and drop what lies beyond the other probe.";
        return slipped(Cause.WRONG_SIDE, slip, rule, List.of());
    }

    private Check wrongValue(Slip slip) {
        Entry entry = slip.entry();
        Quantity quantity = entry.quantity();
        if (slip.fault() == Fault.EXTRA_ROW) {
            return slipped(Cause.WRONG_VALUE, slip, "Check when your loop ends.", List.of());
        }
        Step step = solution.steps().get(Math.min(slip.step(), solution.steps().size() - 1));

        double gap = entry.value() - step.x1();
        boolean shifted = solution.plan().followsConvention()
                && solution.plan().convention().rules().ending() == Rules.Ending.SHIFT_RIGHT
                && slip.step() == solution.result().index() - 2;
        if (shifted && quantity == Quantity.X2 && gap > entry.figure().unit() && entry.value() < step.b()) {
            String eps = Decimals.significant(gap, 2);
            return slipped(
                    Cause.WRONG_VALUE,
                    slip,
                    "You may have chosen another ε.",
                    List.of(new Fix("Use ε = " + eps, Query.EMPTY.with(Field.EPS, eps))));
        }
        return slipped(Cause.WRONG_VALUE, slip, hint(slip, step), List.of());
    }

    private String hint(Slip slip, Step step) {
        Entry entry = slip.entry();
        Quantity quantity = entry.quantity();
        if (Math.abs(entry.value() - slip.expected()) < 5e-7 * Math.abs(entry.value())) {
            return "Single precision would explain that: use doubles, or print fewer digits.";
        }
        if (quantity == Quantity.F1 || quantity == Quantity.F2) {
            return entry.figure().agreesWith(-slip.expected(), 0)
                    ? "Only the sign is wrong: write f itself, also when maximising."
                    : "Evaluate the function there again.";
        }
        if (quantity == Quantity.X1 || quantity == Quantity.X2) {
            boolean swapped = entry.figure().agreesWith(quantity == Quantity.X1 ? step.x2() : step.x1(), 0);
            return swapped
                    ? "That is the other probe: here " + layout.heading(Quantity.X1) + " is the left one."
                    : "Check the ratio and the ends used.";
        }
        return !Work.isEnd(quantity)
                ? "Work it out again."
                : slip.step() == 0
                        ? "Check that the problem above is yours."
                        : "Check what you carried over from the row before.";
    }

    /** Whether the writer's own numbering jumps at that row. */
    private boolean skipsTo(int row) {
        int column = columns.indexOf(Quantity.ROW);
        Figure before = column < 0 || row == 0
                ? null
                : Figure.read(sheet.rows().get(row - 1).get(column));
        Figure now = before == null ? null : Figure.read(sheet.rows().get(row).get(column));
        return before != null && now != null && now.value() != before.value() + 1;
    }

    private Check slipped(Cause cause, Slip slip, String explanation, List<Fix> fixes) {
        Entry entry = slip.entry();
        String heading = heading(entry.column());
        double unit =
                Math.max(Math.min(entry.figure().unit() > 0 ? entry.figure().unit() : 1, work.finestUnit), 1e-15);
        String expected = Decimals.typeset(Decimals.fixed(slip.expected(), Math.max(-Decimals.exponent(unit), 2)));
        String row = rowName(entry.row());
        String fact = switch (slip.fault()) {
            case VALUE ->
                "In " + row + ", " + heading + " is "
                        + Decimals.typeset(sheet.rows()
                                .get(entry.row())
                                .get(entry.column())
                                .trim()) + " but should be " + expected + ".";
            case SIDE -> "In " + row + ", the wrong side of the interval is kept.";
            case EXTRA_ROW -> "The search has already ended before " + row + ".";
        };
        String hint = slip.fault() == Fault.VALUE ? "In " + row + ", " + heading + " is not right." : fact;
        return verdict(cause, entry.row() + 1, heading, fact + " " + explanation, hint + " " + explanation, fixes);
    }

    /** Books count rows from 0, 1 or 2, so the writer's own number is added where it differs. */
    private String rowName(int row) {
        int column = columns.indexOf(Quantity.ROW);
        String own = column < 0 ? "" : sheet.rows().get(row).get(column).trim();
        return "row " + (row + 1)
                + (own.isEmpty() || own.equals("" + (row + 1)) ? "" : " (" + heading(column) + " = " + own + ")");
    }

    /** The convention's heading for a column, or else the writer's own. */
    private String heading(int column) {
        Quantity quantity = columns.get(column);
        String heading = quantity == null ? "" : layout.heading(quantity);
        if (heading.isEmpty() && quantity != null && Work.isEnd(quantity)) {
            heading = layout.heading(Quantity.INTERVAL) + layout.heading(Quantity.NEXT_INTERVAL);
        }
        return heading.isEmpty() && !sheet.headings().isEmpty()
                ? sheet.headings().get(column)
                : heading;
    }

    private Check verdict(@Nullable Cause cause, int row, String column, String message, String hint, List<Fix> fixes) {
        List<String> headings = new ArrayList<>();
        List<Mark> unchecked = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            headings.add(heading(i));
            unchecked.add(Mark.UNCHECKED);
        }
        List<List<Mark>> marks = new ArrayList<>();
        for (int i = 0; i < sheet.rows().size(); i++) {
            marks.add(new ArrayList<>(unchecked));
        }
        for (Marking.Marked marked : marking.marks) {
            marks.get(marked.entry().row()).set(marked.entry().column(), marked.mark());
        }
        // A mistake of method repeats in later rows, which are no new errors if they fit that method.
        for (Marking.Marked marked : bestFit.marks) {
            List<Mark> cells = marks.get(marked.entry().row());
            if (marked.entry().row() >= row
                    && marked.mark() != Mark.WRONG
                    && cells.get(marked.entry().column()) == Mark.WRONG) {
                cells.set(marked.entry().column(), Mark.FOLLOWS);
            }
        }
        return new Check(cause, row, column, message, hint, fixes, headings, marks);
    }
}
