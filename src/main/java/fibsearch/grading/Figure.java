package fibsearch.grading;

import fibsearch.common.Doubles;
import fibsearch.common.Host;
import fibsearch.common.Texts;
import fibsearch.formula.read.Glyphs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone wrote it.
 *
 * @param unit the worth of its last digit
 */
record Figure(double value, double unit) {
    /** What programs and spreadsheets print for a value that failed. */
    private static final List<String> FAILURES = List.of("nan", "#num!", "#div/0!", "#value!", "#n/a");

    private static final int LONGEST = 400;

    /** Reads 0.52, 0,52, 5.2e-01, 1,234.5, 21/34 or inf; null for anything else. */
    static @Nullable Figure read(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = Texts.without(Host.replace(Glyphs.lower(cell.trim()), "- ", "-"), "'", "’");
        boolean negative =
                text.startsWith("-") || (text.startsWith("(") && text.endsWith(")") && text.indexOf(',') < 0);
        String size = text.startsWith("(") && negative
                ? text.substring(1, text.length() - 1)
                : negative || text.startsWith("+") ? text.substring(1) : text;
        Figure figure = unsigned(size);
        return figure == null || !negative ? figure : new Figure(-figure.value, figure.unit);
    }

    /** Whether x rounds, or is cut off, to this figure; the slack is what else may have been rounded on the way. */
    boolean agreesWith(double x, double slack) {
        // Working by hand can cost a whole last digit, but in a figure as short as 2 or 0.5 that would be a real slip.
        boolean isShort = unit > 0.01 && Math.abs(value) < 100 * unit;
        double allowed = (isShort ? 0.9 : 1) * unit + slack + 1e-13 * Math.abs(value);
        return value == x || (Double.isFinite(allowed) && Math.abs(value - x) <= allowed);
    }

    private static @Nullable Figure unsigned(String text) {
        if (text.equals("inf") || text.equals("infinity") || text.equals("∞") || text.equals("\\infty")) {
            return new Figure(Double.POSITIVE_INFINITY, 0);
        }
        if (FAILURES.contains(text)) {
            return new Figure(Double.NaN, 0);
        }
        int slash = text.indexOf('/');
        if (slash < 0) {
            return decimal(text);
        }
        Figure top = decimal(text.substring(0, slash));
        Figure bottom = decimal(text.substring(slash + 1));
        return top == null || bottom == null ? null : new Figure(top.value / bottom.value, 0);
    }

    private static @Nullable Figure decimal(String text) {
        int e = Math.max(text.indexOf('e'), text.indexOf('d'));
        String mantissa = e < 0 ? text : text.substring(0, e);
        String exponent = e < 0 ? "0" : Texts.without(text.substring(e + 1), "+");
        // Of a point and a comma, the later is the decimal mark and the other groups thousands.
        boolean commaIsMark = mantissa.lastIndexOf(',') > mantissa.lastIndexOf('.');
        String grouping = commaIsMark ? "." : ",";
        int mark = mantissa.lastIndexOf(commaIsMark ? ',' : '.');
        String whole = mark < 0 ? mantissa : mantissa.substring(0, mark);
        String decimals = mark < 0 ? "" : mantissa.substring(mark + 1);
        boolean grouped = !whole.contains(grouping)
                || (whole.lastIndexOf(grouping) == whole.length() - 4 && !whole.startsWith("0"));
        String digits = Host.join(Texts.without(whole, grouping), decimals);
        if (!grouped
                || !isDigits(digits)
                || exponent.length() > 4
                || !isDigits(exponent.startsWith("-") ? exponent.substring(1) : exponent)) {
            return null;
        }
        int power = (int) Host.parse(exponent) - decimals.length();
        return new Figure(
                Host.parse(Texts.join(digits, "e", Host.fixed(power, 0))), Doubles.tenTo(Math.min(power, 308)));
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Glyphs.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
