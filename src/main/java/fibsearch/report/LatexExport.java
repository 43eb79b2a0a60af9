package fibsearch.report;

import fibsearch.formula.Formula;
import fibsearch.formula.tree.Greek;
import fibsearch.formula.write.Latex;
import fibsearch.problem.Solution;
import fibsearch.report.Summary.Item;
import java.util.ArrayList;
import java.util.List;

/** The table, or the whole worked solution, as LaTeX that pdflatex compiles. */
public final class LatexExport {
    private static final String SPECIAL = "\\^_{}%&#$~<>|−·’“”Ż∞π";
    private static final String[] ESCAPED = {
        "\\textbackslash{}",
        "\\^{}",
        "\\_",
        "\\{",
        "\\}",
        "\\%",
        "\\&",
        "\\#",
        "\\$",
        "\\~{}",
        "$<$",
        "$>$",
        "$|$",
        "$-$",
        "$\\cdot$",
        "'",
        "``",
        "''",
        "\\.Z",
        "$\\infty$",
        "$\\pi$"
    };

    private final Solution solution;
    private final Table table;
    private final Summary summary;
    private final int decimals;

    public LatexExport(Solution solution, int decimals) {
        this.solution = solution;
        this.table = new Table(solution.plan(), solution.steps());
        this.summary = new Summary(solution, decimals);
        this.decimals = decimals;
    }

    /** A tabular that needs no package, with the problem in comments above it. */
    public String table() {
        StringBuilder out = new StringBuilder();
        for (Item item : summary.problem()) {
            out.append("% ")
                    .append(item.label())
                    .append(": ")
                    .append(item.text())
                    .append('\n');
        }
        return out + rows("tabular");
    }

    public String document() {
        int characters = table.steps().isEmpty()
                ? 0
                : String.join("  ", table.row(0, decimals)).length();
        StringBuilder out = new StringBuilder("\\documentclass{article}\n\\usepackage{amsmath,longtable}\n");
        out.append("\\usepackage[margin=2cm")
                .append(characters > 110 ? ",landscape" : "")
                .append("]{geometry}\n");
        out.append(
                "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{0.6em}\n\\setcounter{LTchunksize}{200}\n\\sloppy\n\\begin{document}\n\\section*{Problem}\n");
        Formula written = solution.problem().written();
        if (written != null) {
            out.append("\\[ f = ").append(written.typeset(Latex.MARKUP)).append(" \\]\n");
        }
        items(out, summary.problem());
        if (!table.steps().isEmpty()) {
            steps(out);
            out.append("\\section*{Table}\n{\\small\n")
                    .append(rows("longtable"))
                    .append("}\n");
        }
        out.append("\\section*{Answer}\n");
        items(out, summary.answer());
        items(out, summary.cautions());
        return out.append("\\end{document}\n").toString();
    }

    private void steps(StringBuilder out) {
        Tutor tutor = new Tutor(solution, Latex.MARKUP, decimals);
        out.append("\\section*{Steps}\n")
                .append(tutor.opening().replace('’', '\''))
                .append("\n\n");
        for (int i = 0; i < table.steps().size(); i++) {
            out.append("\\textbf{")
                    .append(tutor.title(i))
                    .append(".} ")
                    .append(String.join(" ", tutor.paragraphs(i)))
                    .append("\n\n");
        }
        out.append(tutor.conclusion()).append("\n\n");
    }

    private String rows(String environment) {
        Notation the = new Notation(Latex.MARKUP, decimals);
        List<String> headings = new ArrayList<>();
        for (String heading : table.headings()) {
            boolean word = heading.length() > 3 && !heading.contains("(");
            headings.add(
                    word
                            ? heading
                            : the.math(the.symbol(heading))
                                    .replace("\\left", "")
                                    .replace("\\right", ""));
        }
        StringBuilder out =
                new StringBuilder("\\begin{" + environment + "}{" + "r".repeat(headings.size()) + "}\n\\hline\n");
        out.append(String.join(" & ", headings)).append(" \\\\\n\\hline\n");
        for (int i = 0; i < table.steps().size(); i++) {
            List<String> cells = new ArrayList<>();
            for (Cell cell : table.row(i)) {
                String text = cell.text(decimals);
                cells.add(
                        cell instanceof Cell.Word
                                ? text
                                : "$" + text.replace("Infinity", "\\infty").replace("e", "\\mathrm{e}") + "$");
            }
            out.append(String.join(" & ", cells)).append(" \\\\\n");
        }
        return out + "\\hline\n\\end{" + environment + "}\n";
    }

    private static void items(StringBuilder out, List<Item> items) {
        for (Item item : items) {
            out.append("\\textbf{")
                    .append(escape(item.label()))
                    .append(":} ")
                    .append(escape(item.text()))
                    .append("\\newline\n");
        }
        out.append('\n');
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int special = SPECIAL.indexOf(c);
            int greek = Greek.LETTERS.indexOf(c);
            out.append(
                    special >= 0
                            ? ESCAPED[special]
                            : greek >= 0 ? "$\\" + Greek.name(greek) + "$" : c < 0x7F ? String.valueOf(c) : "?");
        }
        return out.toString();
    }
}
