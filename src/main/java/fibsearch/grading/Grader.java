package fibsearch.grading;

import fibsearch.grading.Check.Cause;
import fibsearch.grading.Check.Mark;
import fibsearch.grading.Feedback.Remark;
import fibsearch.grading.Marking.Fault;
import fibsearch.grading.Marking.Marked;
import fibsearch.grading.Marking.Slip;
import fibsearch.problem.Solution;
import fibsearch.search.Column.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks a table against a solution, and decides what most likely caused its first slip. */
public final class Grader {
    /** Rows this far past the solution's last fit no theory, and would only cost time. */
    private static final int MOST_EXTRA_ROWS = 100;

    private final Solution solution;
    private final Sheet sheet;
    private final Work work;
    private final Feedback feedback;
    private final Marking marking;
    /** The marking against whichever problem the writer seems to have solved. */
    private Marking bestFit;

    private Grader(Solution solution, Sheet sheet) {
        List<@Nullable Quantity> columns = Columns.of(sheet, solution);
        this.solution = solution;
        this.sheet = sheet;
        this.work = Work.of(sheet, columns, solution.steps().size() + MOST_EXTRA_ROWS);
        this.feedback = new Feedback(solution, sheet, columns, work);
        this.marking = Alignment.bestMarking(solution, work);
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

    private Check check() {
        Slip slip = marking.firstSlip();
        Remark remark = slip != null
                ? diagnose(slip)
                : marking.rowsMissing() > 0 ? feedback.stoppedEarly(marking) : feedback.matches();
        int row = slip != null
                ? slip.entry().row() + 1
                : remark.cause() == null ? 0 : sheet.rows().size() + 1;
        List<String> headings = new ArrayList<>();
        for (int column = 0; column < sheet.width(); column++) {
            headings.add(feedback.heading(column));
        }
        String column = slip == null ? "" : headings.get(slip.entry().column());
        String message = (slip == null ? "" : feedback.fact(slip, true)) + remark.advice();
        String hint = (slip == null ? "" : feedback.fact(slip, false)) + remark.advice();
        return new Check(remark.cause(), row, column, message, hint, remark.fixes(), headings, marks(row));
    }

    private Remark diagnose(Slip slip) {
        if (feedback.numberingJumpsAt(slip.entry().row())) {
            return feedback.rowOutOfSequence();
        }
        Theory best = null;
        // The best of the other books is named even if another n in this one fits better still.
        Theory book = null;
        Marking bookFit = marking;
        for (Theory theory : Theory.about(solution, work.rows.size())) {
            Marking fit = Alignment.bestMarking(theory.solution(), work);
            if (!explains(theory, fit, slip)) {
                continue;
            }
            boolean otherBook = theory.cause() == Cause.OTHER_CONVENTION
                    && theory.convention() != solution.plan().convention();
            if (otherBook && fit.slips.size() + fit.rowsMissing() < bookFit.slips.size() + bookFit.rowsMissing()) {
                book = theory;
                bookFit = fit;
            }
            if (fit.fitsBetterThan(bestFit)) {
                best = theory;
                bestFit = fit;
            }
        }
        if (best == null) {
            return slip.fault() == Fault.SIDE ? feedback.wrongSide(slip) : feedback.wrongValue(slip);
        }
        if (best.cause() != Cause.OTHER_CONVENTION) {
            return new Remark(best.cause(), best.explanation(), best.fixes());
        }
        return feedback.otherConvention(
                best, book != null && book.index() == best.index() ? book : null, bookFit.firstSlip() == null);
    }

    /** A theory must account for the slip's whole row, and a reversed goal for every comparison. */
    private boolean explains(Theory theory, Marking fit, Slip slip) {
        Slip later = fit.firstSlip();
        if (theory.cause() == Cause.WRONG_GOAL) {
            return later == null
                    ? fit.stepsReached > 2
                    : later.fault() != Fault.SIDE && later.step() > Math.max(2, slip.step());
        }
        int row = slip.entry().row();
        // At few digits other ratios fit nearly as well, so a lone slip after the first row is just a slip.
        boolean lone = marking.slips.size() == 1
                && row > 0
                && theory.index() != solution.result().index();
        return !lone
                && fit.slips.size() < marking.slips.size()
                && (later == null || later.entry().row() > row);
    }

    private List<List<Mark>> marks(int rowsUpToSlip) {
        List<List<Mark>> marks = new ArrayList<>();
        for (List<String> row : sheet.rows()) {
            List<Mark> unchecked = new ArrayList<>();
            while (unchecked.size() < row.size()) {
                unchecked.add(Mark.UNCHECKED);
            }
            marks.add(unchecked);
        }
        for (Marked marked : marking.marks) {
            marks.get(marked.entry().row()).set(marked.entry().column(), marked.mark());
        }
        // A mistake of method repeats in later rows, which are no new errors if they fit that method.
        for (Marked marked : bestFit.marks) {
            Entry entry = marked.entry();
            List<Mark> cells = marks.get(entry.row());
            if (entry.row() >= rowsUpToSlip && marked.mark() != Mark.WRONG && cells.get(entry.column()) == Mark.WRONG) {
                cells.set(entry.column(), Mark.FOLLOWS);
            }
        }
        return marks;
    }
}
