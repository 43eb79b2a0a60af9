package fibsearch.grading;

import fibsearch.formula.read.Glyphs;
import java.util.ArrayList;
import java.util.List;

/** Reads output such as "k = 1, x = 0.3, f(u) = 1.9", where a row may take one line or several. */
final class NamedValues {
    private static final int FEWEST_VALUES = 3;
    private static final int MOST_NAMES = 40;
    private static final int LONGEST_LINE = 2000;

    private final List<String> names = new ArrayList<>();
    private final List<String> values = new ArrayList<>();

    private NamedValues() {}

    static Sheet read(List<String> lines) {
        List<NamedValues> records = new ArrayList<>();
        NamedValues current = new NamedValues();
        for (String line : lines) {
            if (line.indexOf('=') < 0
                    && line.indexOf(':') < 0
                    && !Glyphs.isLetter(line.trim().charAt(0))) {
                continue;
            }
            NamedValues found = parse(line);
            // Lines about the problem or the result use names, such as n and xs, that no column has.
            if (2 * Headings.countKnown(found.names) <= found.names.size()) {
                continue;
            }
            if (current.sharesANameWith(found) || current.names.size() > MOST_NAMES) {
                records.add(current);
                current = new NamedValues();
            }
            current.names.addAll(found.names);
            current.values.addAll(found.values);
        }
        records.add(current);
        return tabulate(records);
    }

    private static Sheet tabulate(List<NamedValues> records) {
        NamedValues fullest = records.get(0);
        for (NamedValues record : records) {
            fullest = record.names.size() > fullest.names.size() ? record : fullest;
        }
        List<List<String>> rows = new ArrayList<>();
        for (NamedValues record : records) {
            List<String> row = new ArrayList<>();
            int filled = 0;
            for (String name : fullest.names) {
                int index = record.indexOf(name);
                row.add(index < 0 ? "" : record.values.get(index));
                filled += index < 0 ? 0 : 1;
            }
            if (filled >= FEWEST_VALUES && 2 * filled > row.size()) {
                rows.add(row);
            }
        }
        return new Sheet(fullest.names, rows);
    }

    private boolean sharesANameWith(NamedValues other) {
        for (String name : other.names) {
            if (indexOf(name) >= 0) {
                return true;
            }
        }
        return false;
    }

    private int indexOf(String name) {
        for (int i = 0; i < names.size(); i++) {
            if (Glyphs.lower(names.get(i)).equals(Glyphs.lower(name))) {
                return i;
            }
        }
        return -1;
    }

    private static NamedValues parse(String whole) {
        String line = whole.replace('\t', ' ').replace(":=", "=").replace("\"", "");
        NamedValues found = new NamedValues();
        for (int i = 0; i < Math.min(line.length(), LONGEST_LINE) && found.names.size() < MOST_NAMES; i++) {
            if (line.charAt(i) == '=' || line.charAt(i) == ':') {
                found.add(nameBefore(line, i), valueAfter(line, i + 1));
            }
        }
        // "Iteration 3" names its number without a sign.
        String start = line.trim();
        int space = start.indexOf(' ');
        if (space > 2 && Headings.isRowNumber(start.substring(0, space))) {
            found.add("k", valueAfter(start, space));
        }
        return found;
    }

    private void add(String name, String value) {
        List<String> ends = DelimitedText.interval(value);
        if (!ends.isEmpty() && Headings.spread(List.of(name)).size() == 2) {
            names.addAll(Headings.spread(List.of(name)));
            values.addAll(ends);
        } else if (!name.isEmpty()
                && Glyphs.isLetter(name.charAt(0))
                && Figure.read(value) != null
                && indexOf(name) < 0) {
            names.add(name);
            values.add(value);
        }
    }

    private static String nameBefore(String line, int sign) {
        int end = sign;
        while (end > 0 && line.charAt(end - 1) == ' ') {
            end--;
        }
        int start = end;
        int depth = 0;
        for (; start > 0 && end - start < 24; start--) {
            char c = line.charAt(start - 1);
            depth += c == ')' || c == ']' ? 1 : c == '(' || c == '[' ? -1 : 0;
            if (depth < 0 || (depth == 0 && " ,;|{=:".indexOf(c) >= 0)) {
                break;
            }
        }
        return line.substring(start, end);
    }

    private static String valueAfter(String line, int from) {
        int start = from;
        while (start < line.length() && line.charAt(start) == ' ') {
            start++;
        }
        boolean bracketed = line.startsWith("[", start);
        int end = start;
        for (; end < line.length() && end - start < 100; end++) {
            char c = line.charAt(end);
            boolean decimalComma = c == ',' && end + 1 < line.length() && Glyphs.isDigit(line.charAt(end + 1));
            if (bracketed ? c == ']' : " ,;|:)}".indexOf(c) >= 0 && !decimalComma) {
                return line.substring(start, bracketed ? end + 1 : end);
            }
        }
        return line.substring(start, end);
    }
}
