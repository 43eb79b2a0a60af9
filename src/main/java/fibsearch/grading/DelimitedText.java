package fibsearch.grading;

import fibsearch.common.Host;
import fibsearch.common.Texts;
import java.util.ArrayList;
import java.util.List;

/** Reads rows whose cells are separated by something, trying each separator and keeping the one that fits best. */
final class DelimitedText {
    /** The less ambiguous come first, and win a tie. A space stands for any run of blanks. */
    private static final List<String> SEPARATORS = List.of("|", "\t", ";", "&", ", ", ",", " ");

    private static final int FEWEST_NUMBERS = 3;
    private static final int MOST_WHOLE_COLUMNS = 10;
    private static final int MOST_COLUMNS = 40;

    private final String separator;
    private final List<List<String>> lines = new ArrayList<>();
    /** For each line, how many of its cells are numbers; 0 unless it looks like a row of data. */
    private final List<Integer> numbers = new ArrayList<>();

    private int score;

    private DelimitedText(List<String> text, String separator) {
        this.separator = separator;
        for (String line : text) {
            List<String> cells = line.contains(separator) || separator.equals(" ") ? cells(line) : List.of();
            int count = cells.size() > MOST_COLUMNS ? 0 : countNumbers(cells);
            lines.add(cells);
            numbers.add(count);
            score += count > 0 ? 1 : 0;
        }
    }

    static Sheet read(List<String> text) {
        DelimitedText best = new DelimitedText(List.of(), " ");
        for (String separator : SEPARATORS) {
            DelimitedText tried = new DelimitedText(text, separator);
            best = tried.score > best.score ? tried : best;
        }
        return best.score == 0 ? new Sheet(List.of(), List.of()) : best.sheet();
    }

    private Sheet sheet() {
        int width = usualWidth();
        int first = 0;
        while (numbers.get(first) == 0 || lines.get(first).size() != width) {
            first++;
        }
        List<String> headings = headingsAbove(first, width);
        // No table has this many columns of whole numbers.
        if (separator.equals(",")
                && width > MOST_WHOLE_COLUMNS
                && !String.join("", lines.get(first)).contains(".")
                && headings.isEmpty()) {
            throw twoKindsOfComma();
        }
        List<List<String>> rows = new ArrayList<>();
        for (int i = first; i < lines.size(); i++) {
            List<String> row = lines.get(i);
            // A closing line such as "minimum 0.52 1.90 7" starts with a word.
            if (numbers.get(i) == 0 || (row.size() != width && Figure.read(row.get(0)) == null)) {
                continue;
            }
            boolean extraNumber = row.size() > width && Figure.read(row.get(row.size() - 1)) != null;
            if (extraNumber || (row.size() < width && separator.equals(" ") && hasRowAfter(i))) {
                throw uneven(rows.size() + 1, row.size(), width);
            }
            rows.add(Texts.resized(row, width));
        }
        return new Sheet(headings, rows);
    }

    private boolean hasRowAfter(int line) {
        for (int i = line + 1; i < numbers.size(); i++) {
            if (numbers.get(i) > 0) {
                return true;
            }
        }
        return false;
    }

    private RuntimeException uneven(int row, int cells, int width) {
        return Sheet.ambiguous("Row " + row + " has " + Texts.count(cells, "cell") + " where the others have " + width
                + ", so its columns are unclear. "
                + (separator.equals(",")
                        ? "If the commas are also decimal marks, put semicolons between the numbers."
                        : "Give every row the same cells."));
    }

    private static RuntimeException twoKindsOfComma() {
        return Sheet.ambiguous(
                "The commas seem to be decimal marks as well as separators. Put semicolons between the numbers.");
    }

    private int usualWidth() {
        int[] rowsOfWidth = new int[MOST_COLUMNS + 1];
        int usual = 0;
        for (int i = 0; i < lines.size(); i++) {
            int width = numbers.get(i) == 0 ? 0 : lines.get(i).size();
            rowsOfWidth[width] += width == 0 ? 0 : 1;
            usual = rowsOfWidth[width] > rowsOfWidth[usual]
                            || (rowsOfWidth[width] == rowsOfWidth[usual] && width > usual)
                    ? width
                    : usual;
        }
        return usual;
    }

    private List<String> headingsAbove(int firstRow, int width) {
        for (int i = firstRow - 1; i >= Math.max(0, firstRow - 4); i--) {
            List<String> headings = Headings.spread(lines.get(i));
            if (Headings.countKnown(headings) < FEWEST_NUMBERS) {
                continue;
            }
            if (separator.equals(",") && width > headings.size() + 2) {
                throw twoKindsOfComma();
            }
            // A table printed with its index has no heading for it.
            if (headings.size() == width - 1 && separator.equals(" ")) {
                headings.add(0, "");
            }
            return headings.size() == width || !separator.equals(" ") ? Texts.resized(headings, width) : List.of();
        }
        return List.of();
    }

    private static int countNumbers(List<String> cells) {
        int count = 0;
        int words = 0;
        for (String cell : cells) {
            boolean number = Figure.read(cell) != null;
            count += number ? 1 : 0;
            words += number || cell.isEmpty() ? 0 : 1;
        }
        return count >= FEWEST_NUMBERS && count >= 2 * words ? count : 0;
    }

    /** Splits outside quotes and brackets. An interval in brackets becomes two cells. */
    private List<String> cells(String whole) {
        String line =
                unwrapped(separator.equals(" ") ? Host.replace(whole, "\t", " ").trim() : whole);
        List<String> cells = new ArrayList<>();
        int from = 0;
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i <= line.length() && cells.size() <= MOST_COLUMNS; i++) {
            char c = i < line.length() ? line.charAt(i) : '\n';
            quoted ^= c == '"';
            depth += c == '[' || c == '(' ? 1 : (c == ']' || c == ')') && depth > 0 ? -1 : 0;
            if (c == '\n' || (depth == 0 && !quoted && c == separator.charAt(0) && line.startsWith(separator, i))) {
                addCell(
                        cells,
                        Texts.without(line.substring(Math.min(from, i), i), "\"")
                                .trim());
                from = i + separator.length();
            }
        }
        return cells;
    }

    /** Without the bars around a Markdown row, or the brackets around a printed list. */
    private String unwrapped(String whole) {
        String line = whole.trim();
        if (separator.equals("|")) {
            return line.substring(
                    line.startsWith("|") ? 1 : 0, line.length() - (line.length() > 1 && line.endsWith("|") ? 1 : 0));
        }
        String list = line.endsWith(",") ? line.substring(0, line.length() - 1) : line;
        boolean listed = (list.startsWith("[") && list.endsWith("]")) || (list.startsWith("(") && list.endsWith(")"));
        return listed ? list.substring(1, list.length() - 1) : whole;
    }

    private void addCell(List<String> cells, String cell) {
        List<String> ends = interval(cell);
        if (!ends.isEmpty()) {
            cells.addAll(ends);
        } else if (!separator.equals(" ")) {
            cells.add(cell);
        } else if (!cell.isEmpty()) {
            cells.add(cell.endsWith(":") || cell.endsWith(",") ? cell.substring(0, cell.length() - 1) : cell);
        }
    }

    /** The two ends of text such as [0.3, 0.8], or nothing. */
    static List<String> interval(String cell) {
        if (cell.length() < 5 || "[(".indexOf(cell.charAt(0)) < 0 || "])".indexOf(cell.charAt(cell.length() - 1)) < 0) {
            return List.of();
        }
        String inner = cell.substring(1, cell.length() - 1).trim();
        for (String between : List.of(";", ", ", ",", "..", " ")) {
            List<String> ends = Texts.split(inner, between);
            if (ends.size() == 2 && Figure.read(ends.get(0)) != null && Figure.read(ends.get(1)) != null) {
                return List.of(ends.get(0).trim(), ends.get(1).trim());
            }
        }
        return List.of();
    }
}
