package fibsearch.grading;

import fibsearch.common.Decimals;
import fibsearch.common.Texts;
import fibsearch.grading.Check.Cause;
import fibsearch.grading.Check.Fix;
import fibsearch.grading.Marking.Fault;
import fibsearch.grading.Marking.Slip;
import fibsearch.problem.Field;
import fibsearch.problem.Plan;
import fibsearch.problem.Query;
import fibsearch.problem.Solution;
import fibsearch.report.Layout;
import fibsearch.report.Summary;
import fibsearch.search.Column.Quantity;
import fibsearch.search.Convention;
import fibsearch.search.Goal;
import fibsearch.search.Result;
import fibsearch.search.Rules;
import fibsearch.search.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words for what the {@link Grader} finds. */
final class Feedback {
    /** A cause, or null for none, with what to do about it. */
    record Remark(@Nullable Cause cause, String advice, List<Fix> fixes) {}

    private final Plan plan;
    private final Result result;
    private final Layout layout;
    private final Sheet sheet;
    private final List<@Nullable Quantity> columns;
    private final Work work;

    Feedback(Solution solution, Sheet sheet, List<@Nullable Quantity> columns, Work work) {
        this.plan = solution.plan();
        this.result = solution.result();
        this.layout = Layout.of(plan);
        this.sheet = sheet;
        this.columns = columns;
        this.work = work;
    }

    /** Where the slip is, with or without the right figure. */
    String fact(Slip slip, boolean revealing) {
        Entry entry = slip.entry();
        String row = rowName(entry.row());
        if (slip.fault() != Fault.VALUE) {
            return slip.fault() == Fault.SIDE
                    ? "In " + row + ", the wrong side of the interval is kept. "
                    : "The search has already ended before " + row + ". ";
        }
        double unit = Math.min(entry.figure().unit() > 0 ? entry.figure().unit() : 1, work.finestUnit);
        String expected = Decimals.fixed(slip.expected(), Math.max(-Decimals.exponent(Math.max(unit, 1e-15)), 2));
        String figures = Decimals.typeset(sheet.cell(entry.row(), entry.column()) + " but should be " + expected);
        return "In " + row + ", " + heading(entry.column()) + " is " + (revealing ? figures : "not right") + ". ";
    }

    /** The convention's heading for a column, or else the writer's own. */
    String heading(int column) {
        Quantity quantity = columns.get(column);
        String heading = quantity == null ? "" : layout.heading(quantity);
        if (heading.isEmpty() && quantity != null && Work.isEnd(quantity)) {
            heading = layout.heading(Quantity.INTERVAL) + layout.heading(Quantity.NEXT_INTERVAL);
        }
        return heading.isEmpty() && !sheet.headings().isEmpty()
                ? sheet.headings().get(column)
                : heading;
    }

    boolean numberingJumpsAt(int row) {
        Figure before = row == 0 ? null : Figure.read(ownNumber(row - 1));
        Figure now = Figure.read(ownNumber(row));
        return before != null && now != null && now.value() != before.value() + 1;
    }

    Remark matches() {
        String rows = "Your table matches in all " + Texts.count(work.rows.size(), "row") + ", to the digits given. ";
        String blanks = work.blanks == 0 ? "" : Texts.count(work.blanks, "cell") + " left empty could not be checked. ";
        return remark(
                null,
                rows + blanks + "Any result line is not checked: the answer is " + Decimals.brief(result.x()) + ".");
    }

    Remark stoppedEarly(Marking marking) {
        boolean misprint =
                plan.followsConvention() && plan.convention() == Convention.ASSIGNMENT && marking.stepsReached <= 2;
        String fact = "Your rows are right so far, but stop " + Texts.count(marking.rowsMissing(), "row") + " early. ";
        String advice = misprint
                ? "The handout’s stopping test “u > v” is a misprint, true from the start. Use “u < v”."
                : "Carry on, or check when your loop ends.";
        return remark(Cause.STOPPED_EARLY, fact + advice);
    }

    Remark rowOutOfSequence() {
        return remark(Cause.WRONG_VALUE, "Its number does not follow on: a row may be missing or repeated.");
    }

    Remark otherConvention(Theory best, @Nullable Theory book, boolean bookFitsWhole) {
        String instead = result.index() > 0
                ? ", not " + Summary.ratio(result.index()) + ": books count n differently."
                : ", a Fibonacci one.";
        String advice = best.index() == result.index()
                ? "Your ratios are right, but books differ on ties and on the last step."
                : "Your first ratio is " + Summary.ratio(best.index()) + instead;
        List<Fix> fixes = new ArrayList<>(best.fixes());
        if (book != null) {
            advice += " The convention that fits" + (bookFitsWhole ? " is " : ", but for its last row, is ");
            advice += book.convention().title() + ".";
            fixes.addAll(book.convention() == best.convention() ? List.of() : book.fixes());
        }
        return new Remark(Cause.OTHER_CONVENTION, advice, fixes);
    }

    Remark wrongSide(Slip slip) {
        Step last = result.steps().get(slip.step() - 1);
        if (last.margin() == Step.Margin.TIE) {
            String side = last.kept() == Step.Kept.LEFT ? "left" : "right";
            return remark(
                    Cause.WRONG_SIDE,
                    "The two values before it are equal, and this convention then keeps the " + side + " side.");
        }
        String better = plan.goal() == Goal.MIN ? "smaller" : "larger";
        return remark(
                Cause.WRONG_SIDE,
                "Keep the side of the " + better + " value, and drop what lies beyond the other probe.");
    }

    Remark wrongValue(Slip slip) {
        if (slip.fault() == Fault.EXTRA_ROW) {
            return remark(Cause.WRONG_VALUE, "Check when your loop ends.");
        }
        Entry entry = slip.entry();
        Step step = result.steps().get(Math.min(slip.step(), result.steps().size() - 1));
        boolean usesEps = plan.followsConvention() && plan.convention().rules().ending() == Rules.Ending.SHIFT_RIGHT;
        boolean shifted = usesEps && slip.step() == result.index() - 2 && entry.quantity() == Quantity.X2;
        double gap = entry.value() - step.x1();
        if (shifted && gap > entry.figure().unit() && entry.value() < step.b()) {
            String eps = Decimals.significant(gap, 2);
            Fix fix = new Fix("Use ε = " + eps, Query.EMPTY.with(Field.EPS, eps));
            return new Remark(Cause.WRONG_VALUE, "You may have chosen another ε.", List.of(fix));
        }
        return remark(Cause.WRONG_VALUE, hint(slip, step));
    }

    private String hint(Slip slip, Step step) {
        Figure figure = slip.entry().figure();
        Quantity quantity = slip.entry().quantity();
        if (Math.abs(figure.value() - slip.expected()) < 5e-7 * Math.abs(figure.value())) {
            return "Single precision would explain that: use doubles, or print fewer digits.";
        }
        return switch (quantity) {
            case F1, F2 ->
                figure.agreesWith(-slip.expected(), 0)
                        ? "Only the sign is wrong: write f itself, also when maximising."
                        : "Evaluate the function there again.";
            case X1, X2 ->
                figure.agreesWith(quantity == Quantity.X1 ? step.x2() : step.x1(), 0)
                        ? "That is the other probe: here " + layout.heading(Quantity.X1) + " is the left one."
                        : "Check the ratio and the ends used.";
            case A, B ->
                slip.step() == 0
                        ? "Check that the problem above is yours."
                        : "Check what you carried over from the row before.";
            default -> "Work it out again.";
        };
    }

    /** Books count rows from 0, 1 or 2, so the writer's own number is added where it differs. */
    private String rowName(int row) {
        String own = ownNumber(row);
        boolean differs = !own.isEmpty() && !own.equals("" + (row + 1));
        return "row " + (row + 1) + (differs ? " (" + layout.heading(Quantity.ROW) + " = " + own + ")" : "");
    }

    private String ownNumber(int row) {
        return columns.contains(Quantity.ROW) ? sheet.cell(row, columns.indexOf(Quantity.ROW)) : "";
    }

    private static Remark remark(@Nullable Cause cause, String advice) {
        return new Remark(cause, advice, List.of());
    }
}
