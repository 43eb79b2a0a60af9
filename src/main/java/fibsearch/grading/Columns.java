package fibsearch.grading;

import fibsearch.common.Doubles;
import fibsearch.problem.Solution;
import fibsearch.report.Table;
import fibsearch.search.Column;
import fibsearch.search.Column.Quantity;
import fibsearch.search.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which quantity each column of a sheet holds: by its heading, and failing that by its numbers. */
final class Columns {
    private static final int ROWS_COMPARED = 4;

    private final Sheet sheet;
    private final Solution solution;
    private final Table table;
    /** The layout's quantities in order, with an interval as its two ends. */
    private final List<Quantity> usual = new ArrayList<>();

    private final List<@Nullable Quantity> found = new ArrayList<>();

    private Columns(Sheet sheet, Solution solution) {
        this.sheet = sheet;
        this.solution = solution;
        this.table = new Table(solution.plan(), solution.steps());
        for (Column column : table.layout().columns()) {
            boolean interval = column.quantity() == Quantity.INTERVAL || column.quantity() == Quantity.NEXT_INTERVAL;
            usual.addAll(interval ? List.of(Quantity.A, Quantity.B) : List.of(column.quantity()));
        }
    }

    /** The quantity of each column, or null for one that is none of the search's. */
    static List<@Nullable Quantity> of(Sheet sheet, Solution solution) {
        return new Columns(sheet, solution).identify();
    }

    private List<@Nullable Quantity> identify() {
        found.addAll(Headings.interpret(sheet.headings(), table.layout()));
        while (found.size() < sheet.width()) {
            found.add(null);
        }
        for (int column = 0; column < found.size() && !found.contains(Quantity.ROW); column++) {
            if (found.get(column) == null && countsRows(column)) {
                found.set(column, Quantity.ROW);
            }
        }
        if (sheet.headings().isEmpty()) {
            assignPlacesIfInUsualOrder();
        }
        // Places first, then the values at them.
        assignNearest(List.of(Quantity.X1, Quantity.X2, Quantity.A, Quantity.B), 0.3);
        assignNearest(usual, 0.003);
        assignRestInOrder();
        if (!(found.contains(Quantity.X1) && found.contains(Quantity.X2))
                && !(found.contains(Quantity.A) && found.contains(Quantity.B))) {
            throw Sheet.ambiguous(
                    "It is unclear which column is which. Check that the problem above is yours, and add the headings "
                            + String.join(", ", table.headings()) + ".");
        }
        return found;
    }

    private boolean countsRows(int column) {
        double first = number(0, column);
        boolean counts = Doubles.isWhole(first)
                && first >= 0
                && first <= 3
                && (sheet.rows().size() > 1 || column == 0);
        for (int row = 1; counts && row < Math.min(sheet.rows().size(), ROWS_COMPARED); row++) {
            counts = number(row, column) == first + row;
        }
        return counts;
    }

    /** The book's own order is believed if it gives intervals that shrink around their probes, right or wrong. */
    private void assignPlacesIfInUsualOrder() {
        int shift = found.contains(Quantity.ROW) ? 0 : 1;
        List<Quantity> places = List.of(Quantity.A, Quantity.X1, Quantity.X2, Quantity.B);
        int[] at = new int[places.size()];
        for (int i = 0; i < at.length; i++) {
            at[i] = usual.indexOf(places.get(i)) - shift;
        }
        boolean fits = usual.size() - shift == found.size()
                && found.indexOf(Quantity.ROW) <= 0
                && sheet.rows().size() > 1;
        double slack = (solution.plan().b() - solution.plan().a()) / 100;
        for (int row = 0; fits && row < Math.min(sheet.rows().size(), ROWS_COMPARED); row++) {
            double a = number(row, at[0]);
            double b = number(row, at[3]);
            fits = a >= solution.plan().a() - slack
                    && b <= solution.plan().b() + slack
                    && a <= number(row, at[1])
                    && number(row, at[1]) <= number(row, at[2])
                    && number(row, at[2]) <= b
                    && (row == 0 || (a == number(row - 1, at[0])) != (b == number(row - 1, at[3])));
        }
        for (int i = 0; fits && i < at.length; i++) {
            found.set(at[i], places.get(i));
        }
    }

    private void assignNearest(List<Quantity> wanted, double limit) {
        for (int turn = 0; turn < wanted.size(); turn++) {
            double least = limit;
            int bestColumn = -1;
            Quantity best = null;
            for (int column = 0; column < found.size(); column++) {
                for (Quantity quantity : wanted) {
                    double misfit =
                            found.get(column) != null || found.contains(quantity) ? limit : misfit(column, quantity);
                    if (misfit < least) {
                        least = misfit;
                        bestColumn = column;
                        best = quantity;
                    }
                }
            }
            if (best == null) {
                return;
            }
            found.set(bestColumn, best);
        }
    }

    /** Values that are all wrong, as in degrees, fit nothing; if they are all that is left, they are the values. */
    private void assignRestInOrder() {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < found.size(); column++) {
            if (found.get(column) == null && !Double.isNaN(number(0, column))) {
                columns.add(column);
            }
        }
        List<Quantity> missing = new ArrayList<>(usual);
        missing.removeIf(quantity -> found.contains(quantity) || quantity == Quantity.ROW);
        if (sheet.headings().isEmpty() || columns.size() == missing.size()) {
            for (int i = 0; i < Math.min(columns.size(), missing.size()); i++) {
                found.set(columns.get(i), missing.get(i));
            }
        }
    }

    /** How far a column is from a quantity, at best over the rows that the sheet may start from. */
    private double misfit(int column, Quantity quantity) {
        boolean inUsualPlace = usual.indexOf(quantity) - (found.contains(Quantity.ROW) ? 0 : 1) == column;
        double least = Math.min(misfit(column, quantity, 0), misfit(column, quantity, 1) + 0.001);
        if (Work.isEnd(quantity)
                && !table.layout().heading(Quantity.NEXT_INTERVAL).isEmpty()) {
            least = Math.min(least, misfit(column, quantity, 2) + 0.001);
        }
        return inUsualPlace ? least / 2 - 0.001 : least;
    }

    private double misfit(int column, Quantity quantity, int offset) {
        double sum = 0;
        double weights = 0;
        int rows = Math.min(
                Math.min(sheet.rows().size(), ROWS_COMPARED), table.steps().size() - offset);
        for (int row = 0; row < rows; row++) {
            // The first rows count most, since a slip leads the later ones away.
            double weight = Math.pow(0.1, row);
            double distance = distance(row, column, quantity, row + offset);
            sum += weight * (distance < 1 ? distance : 1);
            weights += weight;
        }
        return rows <= 0 ? 1 : sum / weights;
    }

    private double distance(int row, int column, Quantity quantity, int stepIndex) {
        Step step = table.steps().get(stepIndex);
        Figure figure = Figure.read(sheet.cell(row, column));
        int probe = found.indexOf(quantity == Quantity.F1 ? Quantity.X1 : Quantity.X2);
        boolean value = quantity == Quantity.F1 || quantity == Quantity.F2;
        double x = value && probe >= 0 ? number(row, probe) : Double.NaN;
        double expected = x >= solution.plan().a() && x <= solution.plan().b()
                ? solution.problem().function().applyAsDouble(x)
                : table.value(stepIndex, quantity);
        double scale = value ? Math.abs(step.f1()) + Math.abs(step.f2()) : step.b() - step.a();
        return figure == null ? 1 : Math.abs(figure.value() - expected) / scale;
    }

    private double number(int row, int column) {
        Figure figure = Figure.read(sheet.cell(row, column));
        return figure == null ? Double.NaN : figure.value();
    }
}
