package fibsearch.grading;

import fibsearch.common.Host;
import fibsearch.common.Refusal;
import fibsearch.common.Texts;
import fibsearch.formula.read.Glyphs;
import java.util.ArrayList;
import java.util.List;

/**
 * Someone's table as rows of text cells, all of one length.
 *
 * @param headings one for each column, or none
 */
public record Sheet(List<String> headings, List<List<String>> rows) {
    public static final int MAX_LENGTH = 1 << 20;
    static final String FIELD = "table";

    /**
     * Finds the table in pasted text.
     *
     * @throws Refusal if there is none, or it can be read in two ways
     */
    public static Sheet read(String text) {
        if (text.length() > MAX_LENGTH) {
            throw tooLarge();
        }
        // Zeros and replacement marks are what is left of UTF-16 that was read as UTF-8.
        String clean = Host.replace(Host.replace(Texts.without(text, "\0", "\uFFFD"), "\r", "\n"), "\\mathrm{e}", "e");
        List<String> lines = new ArrayList<>();
        for (String line : Texts.split(clean, "\n")) {
            List<String> cells = new ArrayList<>();
            for (String cell : Texts.split(line, "\t")) {
                cells.add(Glyphs.plain(cell));
            }
            String plain = Texts.without(
                    cells.size() == 1 ? cells.get(0) : String.join("\t", cells), "$", "\\\\", "\\hline", "**");
            // MATLAB echoes a value on a later line than its name.
            boolean continues =
                    !lines.isEmpty() && lines.get(lines.size() - 1).endsWith(" =") && Figure.read(plain) != null;
            if (!plain.trim().isEmpty()) {
                lines.add(continues ? lines.remove(lines.size() - 1) + plain : plain);
            }
        }
        Sheet delimited = DelimitedText.read(lines);
        Sheet named = NamedValues.read(lines);
        Sheet sheet = named.rows.size() > delimited.rows.size()
                        || (named.rows.size() == delimited.rows.size() && delimited.headings.isEmpty())
                ? named
                : delimited;
        if (sheet.rows.isEmpty()) {
            throw unreadable(
                    "No rows of numbers were found. Paste one row to a line, with commas, semicolons, tabs or spaces between the numbers.");
        }
        return sheet;
    }

    public static Refusal tooLarge() {
        return new Refusal(Refusal.Code.LIMIT, FIELD, "A table can be at most 1 MB. Paste only the search’s rows.");
    }

    static Refusal unreadable(String message) {
        return new Refusal(Refusal.Code.SYNTAX, FIELD, message);
    }

    static Refusal ambiguous(String message) {
        return new Refusal(Refusal.Code.AMBIGUOUS, FIELD, message);
    }

    String cell(int row, int column) {
        return rows.get(row).get(column).trim();
    }

    int width() {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }
}
