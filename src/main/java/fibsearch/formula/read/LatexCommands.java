package fibsearch.formula.read;

/** What each LaTeX command means to the scanner: a symbol, or one of the roles named here. */
final class LatexCommands {
    static final String NOTHING = "nothing";
    static final String FONT = "font";
    static final String FENCE = "fence";
    static final String ENVIRONMENT = "environment";
    /** Anything else is the name of a function, a constant or a Greek letter. */
    static final String NAME = "name";

    /** A meaning, then the commands that have it. */
    private static final String[] MEANINGS = {
        NOTHING,
        ", ; : ! > / ( ) [ ] quad qquad enspace thinspace space displaystyle textstyle limits nolimits nonumber rm it bf big Big bigg Bigg",
        FONT,
        "mathrm mathit mathbf mathsf mathtt mathop mathnormal boldsymbol operatorname text textrm textit textbf mbox boxed",
        FENCE,
        "left right bigl bigr Bigl Bigr biggl biggr Biggl Biggr",
        ENVIRONMENT,
        "begin end",
        "frac",
        "frac dfrac tfrac cfrac nicefrac sfrac",
        "sqrt",
        "sqrt",
        "*",
        "cdot times ast cdotp bullet",
        "/",
        "div slash",
        "<",
        "lt",
        ">",
        "gt",
        "<=",
        "le leq leqslant",
        ">=",
        "ge geq geqslant",
        "!=",
        "ne neq",
        "=",
        "coloneqq equiv triangleq",
        ":",
        "colon",
        "→",
        "to mapsto longmapsto rightarrow",
        "and",
        "land wedge",
        "or",
        "lor vee",
        "|",
        "| vert mid",
        "|<",
        "lvert",
        "|>",
        "rvert",
        "⌊",
        "lfloor",
        "⌋",
        "rfloor",
        "⌈",
        "lceil",
        "⌉",
        "rceil",
        "(",
        "{ lbrace lparen",
        ")",
        "} rbrace rparen",
        "[",
        "lbrack",
        "]",
        "rbrack",
        "%",
        "%",
        "°",
        "degree",
        "∞",
        "infty",
        "\\\\",
        "\\ cr"
    };

    private LatexCommands() {}

    static String meaning(String command) {
        if (command.trim().isEmpty()) {
            return NOTHING;
        }
        for (int i = 0; i < MEANINGS.length; i += 2) {
            if ((" " + MEANINGS[i + 1] + " ").contains(" " + command + " ")) {
                return MEANINGS[i];
            }
        }
        return NAME;
    }
}
