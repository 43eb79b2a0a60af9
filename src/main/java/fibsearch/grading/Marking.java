package fibsearch.grading;

import static fibsearch.search.Column.Quantity.A;
import static fibsearch.search.Column.Quantity.B;
import static fibsearch.search.Column.Quantity.F1;
import static fibsearch.search.Column.Quantity.F2;
import static fibsearch.search.Column.Quantity.X1;
import static fibsearch.search.Column.Quantity.X2;

import fibsearch.common.Doubles;
import fibsearch.grading.Check.Mark;
import fibsearch.problem.Plan;
import fibsearch.problem.Solution;
import fibsearch.report.Table;
import fibsearch.search.Column.Quantity;
import fibsearch.search.Convention;
import fibsearch.search.FibonacciNumbers;
import fibsearch.search.Method;
import fibsearch.search.Rules;
import fibsearch.search.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone's work marked against one solution. A figure is right if it is the solution's, or if it follows from the
 * writer's own earlier figures. That carries rounding forward, and tells a slip from its consequences.
 */
final class Marking {
    /** How a figure went wrong. */
    enum Fault {
        VALUE,
        SIDE,
        EXTRA_ROW
    }

    /** A wrong figure, what it should have been, and the solution's row that it belongs to. */
    record Slip(Entry entry, Fault fault, double expected, int step) {}

    /** A figure and its mark. */
    record Marked(Entry entry, Mark mark) {}

    final Solution solution;
    final List<Slip> slips = new ArrayList<>();
    final List<Marked> marks = new ArrayList<>();
    /** How many figures were right before the first slip. */
    int rightAtFirst;
    /** How many figures are the solution's, correctly rounded. */
    private int exactFigures;
    /** How many of the solution's rows the work reaches. */
    int stepsReached;

    private final Plan plan;
    private final Table table;
    private final Work work;
    /** Whether each new probe is the survivor's mirror image, which by hand piles up rounding. */
    private final boolean mirrored;

    /** The writer's figure for each quantity of the current row, or where there is none, what it would be. */
    private double[] own = new double[Quantity.values().length];

    private double[] before = own;
    private List<Entry> entries = List.of();
    private List<Entry> unmarked = new ArrayList<>();
    private int index;
    /** What rounding elsewhere may have added to the figure being marked. */
    private double slack;
    /** Whether the writer has kept the solution's side in every row so far. */
    private boolean onTrack = true;

    /** The offset is the solution's row at which the work starts. */
    Marking(Solution solution, Work work, int offset, boolean mirrored) {
        this.solution = solution;
        this.plan = solution.plan();
        this.table = new Table(plan, solution.steps());
        this.work = work;
        this.mirrored = mirrored;
        for (int row = -offset; row < work.rows.size(); row++) {
            entries = row < 0 ? List.of() : work.rows.get(row);
            index = row + offset;
            before = own;
            own = new double[before.length];
            markRow();
        }
    }

    @Nullable
    Slip firstSlip() {
        return slips.isEmpty() ? null : slips.get(0);
    }

    int rowsMissing() {
        return table.steps().size() - stepsReached;
    }

    /** Whether this explains more of the work: it gets further, or with fewer slips, or more exactly. */
    boolean fitsBetterThan(Marking other) {
        if (rightAtFirst != other.rightAtFirst) {
            return rightAtFirst > other.rightAtFirst;
        }
        if (slips.size() != other.slips.size()) {
            return slips.size() < other.slips.size();
        }
        return exactFigures != other.exactFigures
                ? exactFigures > other.exactFigures
                : rowsMissing() < other.rowsMissing();
    }

    private void markRow() {
        int rows = table.steps().size();
        unmarked = new ArrayList<>(entries);
        boolean left = false;
        if (index == 0) {
            expect(A, plan.a());
            expect(B, plan.b());
        } else if (index <= rows) {
            left = markCut(table.steps().get(index - 1));
        }
        if (index < rows) {
            // The last interval of a table that shows each row's outcome is not one more row.
            stepsReached = unmarked.isEmpty() && index > 0 && work.rows.get(0).size() > 2 ? stepsReached : index + 1;
            markProbes(left);
            markDerived();
        }
        for (Entry entry : new ArrayList<>(unmarked)) {
            fail(entry, Fault.EXTRA_ROW, Double.NaN);
        }
    }

    /** Only these searches have a rule by which a row follows from the writer's last. */
    private boolean hasRule() {
        return plan.followsConvention() || plan.method() == Method.GOLDEN;
    }

    /** Marks the interval that the last row left, and says whether the writer kept its left part. */
    private boolean markCut(Step last) {
        if (!hasRule() || last.kept() == Step.Kept.ALL) {
            expect(A, onTrack ? last.nextA() : before(A));
            expect(B, onTrack ? last.nextB() : before(B));
            return false;
        }
        boolean solutionLeft = last.kept() == Step.Kept.LEFT;
        double difference = plan.goal().sign() * (before(F1) - before(F2));
        boolean tieKeepsLeft =
                !plan.followsConvention() || plan.convention().rules().tie() == Step.Kept.LEFT;
        boolean byOwnValues = difference == 0 ? tieKeepsLeft : difference < 0;
        boolean expected = onTrack ? solutionLeft : byOwnValues;
        // The writer took the other side only if the figures show it and no longer fit the expected one.
        boolean left = countFitting(!expected) > countFitting(expected) ? !expected : expected;
        boolean bookRulesTies = onTrack && last.margin() == Step.Margin.TIE && plan.convention() != Convention.OPTIMAL;
        boolean allowed = left == expected || (!bookRulesTies && (left == byOwnValues || difference == 0));
        if (!allowed) {
            for (Entry entry : entries) {
                Quantity quantity = entry.quantity();
                if (Work.isEnd(quantity) || (Work.isPlace(quantity) && find(A) == null && find(B) == null)) {
                    fail(entry, Fault.SIDE, before(expected ? X2 : X1));
                }
            }
        }
        onTrack &= left == solutionLeft;
        expect(A, before(left ? A : X1));
        expect(B, before(left ? X2 : B));
        return left;
    }

    private int countFitting(boolean left) {
        return fits(A, before(left ? A : X1))
                + fits(B, before(left ? X2 : B))
                + fits(left ? X2 : X1, before(left ? X1 : X2));
    }

    private int fits(Quantity quantity, double expected) {
        Entry entry = find(quantity);
        return entry == null || !entry.figure().agreesWith(expected, 0)
                ? 0
                : Math.abs(entry.value() - expected) <= work.finestUnit ? 2 : 1;
    }

    private void markProbes(boolean keptLeft) {
        // Of two wrong probes, the first slip is the one that stands first.
        Entry left = find(X1);
        Entry right = find(X2);
        List<Quantity> probes =
                left != null && right != null && right.column() < left.column() ? List.of(X2, X1) : List.of(X1, X2);
        for (Quantity probe : probes) {
            boolean reused = index > 0 && hasRule() && keptLeft == (probe == X2) && !probesMeet();
            double survivor = before(keptLeft ? X1 : X2);
            if (!hasRule()) {
                expect(probe, table.value(index, probe));
            } else if (probesMeet()) {
                double shift = shift(probe, keptLeft);
                expect(
                        probe,
                        place(0.5) + shift,
                        index > 0 ? survivor + shift : Double.NaN,
                        mirrored ? mirror(probe, survivor - shift) : Double.NaN);
            } else if (reused) {
                expect(probe, survivor, place(share(probe)));
            } else if (mirrored && index > 0) {
                expect(probe, mirror(probe, survivor));
            } else {
                // By hand the ratio itself is often rounded to the table's decimals.
                double rounded = work.finestUnit > 0
                        ? Doubles.round(share(probe) / work.finestUnit) * work.finestUnit
                        : Double.NaN;
                expect(probe, place(share(probe)), work.finestUnit < 0.01 ? place(rounded) : Double.NaN);
            }
        }
        for (Quantity probe : probes) {
            markValue(probe, probe == X1 ? F1 : F2);
        }
    }

    /** The survivor's mirror image. Adding written figures rounds nothing, so a probe that differs at all is not it. */
    private double mirror(Quantity probe, double survivor) {
        double image = own(A) + own(B) - survivor;
        Entry entry = find(probe);
        return entry == null || Math.abs(entry.value() - image) < work.finestUnit / 2 ? image : Double.NaN;
    }

    private void markValue(Quantity probe, Quantity value) {
        Entry written = find(probe);
        double x = own(probe);
        double copied =
                index == 0 ? Double.NaN : x == before(X1) ? before(F1) : x == before(X2) ? before(F2) : Double.NaN;
        // A program prints x rounded but evaluates it whole, which after a slip is no longer the solution's x.
        double hidden = written == null || slips.isEmpty()
                ? 0
                : Math.min(written.figure().unit(), 10 * work.finestUnit) / 2;
        slack = hidden > 0 ? Math.abs(f(x + hidden) - f(x - hidden)) : 0;
        expect(value, f(x), copied);
        slack = 0;
    }

    private void markDerived() {
        double width = own(B) - own(A);
        for (Entry entry : new ArrayList<>(unmarked)) {
            slack = work.finestUnit;
            expect(
                    entry.quantity(),
                    switch (entry.quantity()) {
                        case WIDTH -> width;
                        case REDUCTION -> width / (plan.b() - plan.a());
                        case OFFSET -> own(X1) - own(A);
                        default -> table.value(index, entry.quantity());
                    });
        }
        slack = 0;
    }

    private boolean probesMeet() {
        return plan.followsConvention() && solution.result().index() - index == 2;
    }

    /** How far this probe is moved off the midpoint in the row where they meet. */
    private double shift(Quantity probe, boolean keptLeft) {
        Step step = table.steps().get(index);
        boolean leftward = keptLeft && plan.convention().rules().ending() == Rules.Ending.SHIFT_OUTWARD;
        return leftward != (probe == X1) ? 0 : leftward ? step.x1() - step.x2() : step.x2() - step.x1();
    }

    private double share(Quantity probe) {
        int k = solution.result().index() - index;
        double longPart = plan.followsConvention() && k < 100
                ? FibonacciNumbers.at(k - 1) / FibonacciNumbers.at(k)
                : FibonacciNumbers.GOLDEN;
        return probe == X1 ? 1 - longPart : longPart;
    }

    private double place(double share) {
        return Doubles.between(own(A), own(B), share);
    }

    /** A caller's function is never asked for a value outside its interval. */
    private double f(double x) {
        return x >= plan.a() && x <= plan.b() ? solution.problem().function().applyAsDouble(x) : Double.NaN;
    }

    /** Marks the row's figure for a quantity against the solution, and against what follows from the writer's own. */
    private void expect(Quantity quantity, double... following) {
        double exact = !onTrack
                ? Double.NaN
                : index < table.steps().size()
                        ? table.value(index, quantity)
                        : quantity == A
                                ? solution.result().lo()
                                : solution.result().hi();
        Entry entry = find(quantity);
        own[quantity.ordinal()] = entry != null ? entry.value() : onTrack && slips.isEmpty() ? exact : following[0];
        if (entry == null || !unmarked.contains(entry)) {
            return;
        }
        boolean follows = false;
        for (double value : following) {
            follows |= entry.figure()
                    .agreesWith(value, slack + (slips.isEmpty() || !Work.isPlace(quantity) ? 0 : work.finestUnit));
        }
        boolean isExact = entry.figure().agreesWith(exact, 0);
        exactFigures += Math.abs(entry.value() - exact) <= entry.figure().unit() / 2 ? 1 : 0;
        if (isExact || follows) {
            mark(entry, isExact || slips.isEmpty() ? Mark.RIGHT : Mark.FOLLOWS);
            rightAtFirst += slips.isEmpty() ? 1 : 0;
        } else {
            fail(entry, Fault.VALUE, onTrack && slips.isEmpty() ? exact : following[0]);
        }
    }

    private void fail(Entry entry, Fault fault, double expected) {
        // A wrong side spoils both ends, but is one slip.
        Slip last = slips.isEmpty() ? null : slips.get(slips.size() - 1);
        if (fault != Fault.SIDE || last == null || last.step != index) {
            slips.add(new Slip(entry, fault, expected, index));
        }
        mark(entry, Mark.WRONG);
    }

    private void mark(Entry entry, Mark mark) {
        unmarked.remove(entry);
        marks.add(new Marked(entry, mark));
    }

    private @Nullable Entry find(Quantity quantity) {
        for (Entry entry : entries) {
            if (entry.quantity() == quantity) {
                return entry;
            }
        }
        return null;
    }

    private double own(Quantity quantity) {
        return own[quantity.ordinal()];
    }

    private double before(Quantity quantity) {
        return before[quantity.ordinal()];
    }
}
