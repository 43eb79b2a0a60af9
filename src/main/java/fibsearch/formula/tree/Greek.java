package fibsearch.formula.tree;

/** The Greek letters that can name a variable, with their names in LaTeX. */
public final class Greek {
    public static final String LETTERS = "αβγδεζηθκλμνξρστφχψω";

    private static final String[] NAMES = {
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi",
        "rho", "sigma", "tau", "phi", "chi", "psi", "omega"
    };

    private Greek() {}

    public static String name(int index) {
        return NAMES[index];
    }
}
