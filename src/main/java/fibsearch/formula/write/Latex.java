package fibsearch.formula.write;

import fibsearch.formula.tree.Greek;
import java.util.List;

/** LaTeX that needs only amsmath, and that the parser reads back. */
public final class Latex implements Markup {
    public static final Markup MARKUP = new Latex();

    private static final String SYMBOLS = "−×·÷≤≥≠≈∞⌊⌋⌈⌉π";
    private static final String[] COMMANDS = {
        "-",
        "\\times",
        "\\cdot",
        "\\div",
        "\\le",
        "\\ge",
        "\\ne",
        "\\approx",
        "\\infty",
        "\\lfloor ",
        "\\rfloor",
        "\\lceil ",
        "\\rceil",
        "\\pi"
    };
    private static final String OPERATORS =
            " sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log min max ";

    private Latex() {}

    @Override
    public String digits(String digits) {
        return digits;
    }

    @Override
    public String letter(String name) {
        int greek = Greek.LETTERS.indexOf(name);
        if (name.length() > 1) {
            return "\\mathit{" + name + "}";
        }
        return greek >= 0 ? "\\" + Greek.name(greek) : symbol(name);
    }

    @Override
    public String function(String name) {
        return OPERATORS.contains(" " + name + " ") ? "\\" + name : "\\operatorname{" + name + "}";
    }

    @Override
    public String symbol(String character) {
        int index = SYMBOLS.indexOf(character);
        return index < 0 ? character : COMMANDS[index];
    }

    @Override
    public String word(String word) {
        return "\\text{ " + word + " }";
    }

    @Override
    public String juxtapose() {
        return "";
    }

    @Override
    public String row(List<String> pieces) {
        StringBuilder row = new StringBuilder();
        for (String piece : pieces) {
            row.append(row.length() == 0 || piece.isEmpty() || piece.startsWith("\\left") ? "" : " ")
                    .append(piece);
        }
        return row.toString();
    }

    @Override
    public String fenced(String open, String content, String close) {
        return "\\left" + symbol(open) + content + "\\right" + symbol(close);
    }

    @Override
    public String fraction(String top, String bottom) {
        return "\\frac{" + top + "}{" + bottom + "}";
    }

    @Override
    public String power(String base, String exponent) {
        return base + "^{" + exponent + "}";
    }

    @Override
    public String subscript(String base, String subscript) {
        return base + "_{" + subscript + "}";
    }

    @Override
    public String root(String degree, String radicand) {
        return "\\sqrt" + (degree.isEmpty() ? "" : "[" + degree + "]") + "{" + radicand + "}";
    }

    @Override
    public String inline(String content) {
        return "$" + content + "$";
    }

    @Override
    public String cases(List<String> cells) {
        StringBuilder rows = new StringBuilder("\\begin{cases} ");
        for (int i = 0; i < cells.size(); i += 2) {
            rows.append(i == 0 ? "" : " \\\\ ")
                    .append(cells.get(i))
                    .append(" & ")
                    .append(cells.get(i + 1));
        }
        return rows.append(" \\end{cases}").toString();
    }
}
