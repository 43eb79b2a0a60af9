package fibsearch.grading;

import fibsearch.common.Texts;
import fibsearch.formula.read.Glyphs;
import fibsearch.search.Column.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Someone's rows, as figures with a meaning. */
final class Work {
    /** What people put in a cell that they leave out. */
    private static final List<String> BLANKS =
            List.of("", "-", "--", "---", "*", "?", "…", "...", "n/a", "N/A", "NA", "null", "None");

    final List<List<Entry>> rows;
    /** The worth of the last digit of the most precise probe or end. */
    final double finestUnit;

    final int blanks;

    private Work(List<List<Entry>> rows, double finestUnit, int blanks) {
        this.rows = rows;
        this.finestUnit = finestUnit;
        this.blanks = blanks;
    }

    static Work of(Sheet sheet, List<@Nullable Quantity> columns, int mostRows) {
        List<List<Entry>> rows = new ArrayList<>();
        double finest = 1;
        int blanks = 0;
        for (List<String> cells : sheet.rows()) {
            if (rows.size() == mostRows) {
                break;
            }
            List<Entry> entries = new ArrayList<>();
            for (int column = 0; column < cells.size(); column++) {
                Quantity quantity = columns.get(column);
                if (quantity == null || quantity == Quantity.ROW || quantity == Quantity.MOVE) {
                    continue;
                }
                Figure figure = Figure.read(Glyphs.plain(cells.get(column)));
                if (figure != null) {
                    entries.add(new Entry(rows.size(), column, quantity, figure));
                    finest = isPlace(quantity) && figure.unit() > 0 ? Math.min(finest, figure.unit()) : finest;
                } else if (BLANKS.contains(cells.get(column).trim())) {
                    blanks++;
                } else {
                    throw Sheet.unreadable(Texts.quote(cells.get(column)) + " in row " + (rows.size() + 1)
                            + " is not a number. Correct it, or leave it empty.");
                }
            }
            rows.add(entries);
        }
        return new Work(rows, finest, blanks);
    }

    static boolean isEnd(Quantity quantity) {
        return quantity == Quantity.A || quantity == Quantity.B;
    }

    static boolean isPlace(Quantity quantity) {
        return isEnd(quantity) || quantity == Quantity.X1 || quantity == Quantity.X2;
    }

    /** For tables whose interval is the one left after each row: every interval moved to the row that it starts. */
    Work withIntervalsMovedDown() {
        List<List<Entry>> moved = new ArrayList<>();
        List<Entry> carried = new ArrayList<>();
        for (List<Entry> row : rows) {
            List<Entry> own = carried;
            carried = new ArrayList<>();
            for (Entry entry : row) {
                (isEnd(entry.quantity()) ? carried : own).add(entry);
            }
            moved.add(own);
        }
        if (!carried.isEmpty()) {
            moved.add(carried);
        }
        return new Work(moved, finestUnit, blanks);
    }
}
