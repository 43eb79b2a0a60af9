package fibsearch.formula.write;

import fibsearch.common.Texts;
import java.util.List;

/** MathML Core, which browsers typeset themselves. All text is escaped. */
public final class MathMl implements Markup {
    public static final Markup MARKUP = new MathMl();

    private MathMl() {}

    @Override
    public String digits(String digits) {
        return leaf("mn", digits);
    }

    @Override
    public String letter(String name) {
        return leaf("mi", name);
    }

    @Override
    public String function(String name) {
        return leaf("mi", name);
    }

    @Override
    public String symbol(String character) {
        return leaf("mo", character);
    }

    @Override
    public String word(String word) {
        return leaf("mtext", "\u00A0" + word + "\u00A0");
    }

    @Override
    public String juxtapose() {
        return "<mo rspace=\"0.1em\">&#x2062;</mo>";
    }

    @Override
    public String row(List<String> pieces) {
        return pieces.size() == 1 ? pieces.get(0) : element("mrow", String.join("", pieces));
    }

    @Override
    public String fenced(String open, String content, String close) {
        // Without a maths font, a bracket that may stretch gains gaps at its sides.
        boolean tall = content.contains("<mfrac") || content.contains("<mtable");
        String start = "<mo stretchy=\"" + (tall ? "true" : "false") + "\" lspace=\"0\" rspace=\"0\">";
        return row(start + open + "</mo>", content, start + close + "</mo>");
    }

    @Override
    public String fraction(String top, String bottom) {
        return element("mfrac", top + bottom);
    }

    @Override
    public String power(String base, String exponent) {
        return element("msup", base + exponent);
    }

    @Override
    public String subscript(String base, String subscript) {
        return element("msub", base + subscript);
    }

    @Override
    public String root(String degree, String radicand) {
        return element(degree.isEmpty() ? "msqrt" : "mroot", radicand + degree);
    }

    @Override
    public String cases(List<String> cells) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < cells.size(); i += 2) {
            rows.append(element("mtr", element("mtd", cells.get(i)) + element("mtd", cells.get(i + 1))));
        }
        return fenced("{", element("mtable", rows.toString()), "");
    }

    @Override
    public String styled(String style, String content) {
        return "<span class=\"" + style + "\">" + content + "</span>";
    }

    @Override
    public String inline(String content) {
        return element("math", content);
    }

    private static String leaf(String tag, String text) {
        return element(tag, Texts.escapeHtml(text));
    }

    private static String element(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }
}
