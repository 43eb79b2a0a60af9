package fibsearch.grading;

import fibsearch.common.Texts;
import fibsearch.formula.read.Glyphs;
import fibsearch.formula.tree.Greek;
import fibsearch.report.Layout;
import fibsearch.search.Column;
import fibsearch.search.Column.Quantity;
import fibsearch.search.Convention;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What people's column headings mean, however they are spelt. */
final class Headings {
    private static final String ROW_NAMES = " k i j # no iter iteration it step row ";
    private static final String INTERVAL_NAMES =
            " interval range bracket ab newuncertaintyinterval uncertaintyinterval ";
    /** Stand for the two cells that an interval's column becomes, since a and b may be a book's probes. */
    private static final String LEFT_END = "left end";

    private static final String RIGHT_END = "right end";

    private static final List<Map<String, Quantity>> BOOKS = new ArrayList<>();

    static {
        for (Convention convention : Convention.values()) {
            BOOKS.add(meanings(convention.columns()));
        }
    }

    private Headings() {}

    /** The headings, with two in place of each that stands over intervals. */
    static List<String> spread(List<String> headings) {
        List<String> spread = new ArrayList<>();
        for (String heading : headings) {
            boolean interval = INTERVAL_NAMES.contains(" " + key(heading) + " ")
                    || (heading.startsWith("[") && heading.contains(","));
            spread.addAll(interval ? List.of(LEFT_END, RIGHT_END) : List.of(heading));
        }
        return spread;
    }

    static boolean isRowNumber(String heading) {
        return ROW_NAMES.contains(" " + key(heading) + " ");
    }

    /** The most of these headings that any one book knows. */
    static int countKnown(List<String> headings) {
        List<String> keys = keys(headings);
        int most = 0;
        for (Map<String, Quantity> book : BOOKS) {
            most = Math.max(most, countKnown(keys, book));
        }
        return most;
    }

    /** Each heading's meaning in the layout, or else in the book that knows more of them; null where it has none. */
    static List<@Nullable Quantity> interpret(List<String> headings, Layout own) {
        List<String> keys = keys(headings);
        Map<String, Quantity> best = meanings(own.columns());
        for (Map<String, Quantity> book : BOOKS) {
            best = countKnown(keys, book) > countKnown(keys, best) ? book : best;
        }
        List<@Nullable Quantity> quantities = new ArrayList<>();
        for (String key : keys) {
            Quantity quantity = best.get(key);
            if (quantity != null && quantity != Quantity.ROW && quantities.contains(quantity)) {
                throw Sheet.ambiguous("Two columns are headed " + Texts.quote(headings.get(quantities.size()))
                        + " or the like. Rename or remove one.");
            }
            quantities.add(quantity);
        }
        return quantities;
    }

    private static int countKnown(List<String> keys, Map<String, Quantity> book) {
        int known = 0;
        for (String key : keys) {
            known += book.containsKey(key) ? 1 : 0;
        }
        return known;
    }

    private static Map<String, Quantity> meanings(List<Column> columns) {
        Map<String, Quantity> meanings = new HashMap<>();
        for (String name : Texts.split(ROW_NAMES.trim(), " ")) {
            meanings.put(name, Quantity.ROW);
        }
        meanings.put(key(LEFT_END), Quantity.A);
        meanings.put(key(RIGHT_END), Quantity.B);
        meanings.put("f1", Quantity.F1);
        meanings.put("f2", Quantity.F2);
        for (Column column : columns) {
            meanings.put(key(column.heading()), column.quantity());
        }
        return meanings;
    }

    private static List<String> keys(List<String> headings) {
        List<String> keys = new ArrayList<>();
        for (String heading : headings) {
            keys.add(key(heading));
        }
        return keys;
    }

    /** One spelling for φ(xₖ), phi(x_k), F(X) and fx. */
    private static String key(String heading) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < Math.min(heading.length(), 40); i++) {
            char c = Glyphs.onTheLine(heading.charAt(i));
            if (Glyphs.isLetter(c) || Glyphs.isDigit(c) || c == '#') {
                letters.append(c >= 'Α' && c <= 'Ω' ? (char) (c - 'Α' + 'α') : c);
            }
        }
        String key = Glyphs.lower(letters.toString());
        for (int i = 0; i < 5 && key.length() > 1; i++) {
            char greek = "θφλμρ".charAt(i);
            key = key.replace(Greek.name(Greek.LETTERS.indexOf(greek)), String.valueOf(greek));
        }
        key = key.replace('θ', 'f').replace('φ', 'f');
        return key.length() > 1 && key.length() < 4 && key.endsWith("k") ? key.substring(0, key.length() - 1) : key;
    }
}
