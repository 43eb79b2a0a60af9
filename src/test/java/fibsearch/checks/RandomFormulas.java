package fibsearch.checks;

import fibsearch.formula.tree.Builtin;

/** Formulas that use every function and operator, fully bracketed. */
final class RandomFormulas {
    private RandomFormulas() {}

    static String of(Seeded random, int depth) {
        if (depth == 0) {
            return random.pick("x", "x", "x", "x", "(x-1)", "(2*x)", "1", "2", "0.1", "0.75", "3", "pi", "e", "1e-3");
        }
        String first = of(random, depth - 1);
        String second = of(random, random.below(depth));
        return switch (random.below(12)) {
            case 0, 1, 2, 3 -> Builtin.values()[random.below(Builtin.values().length)].id() + "(" + first + ")";
            case 4, 5, 6, 7 -> "(" + first + random.pick("+", "-", "*", "/") + second + ")";
            case 8 ->
                "(" + first + ")^("
                        + random.pick(
                                "2", "3", "-1", "-2", "1/3", "2/3", "-1/3", "4/3", "1.5", "0", "1", "7", "pi", second)
                        + ")";
            case 9 -> random.pick("min", "max") + "(" + first + ", " + second + ")";
            case 10 -> "(-" + first + "*" + second + "/" + of(random, 0) + ")";
            default -> "if(" + condition(random, second) + ", " + first + ", " + of(random, random.below(depth)) + ")";
        };
    }

    private static String condition(Seeded random, String operand) {
        String simple = random.pick("x", operand)
                + random.pick(" < ", " <= ", " > ", " >= ", " == ", " != ")
                + random.pick("0", "1", "0.3", "x");
        return simple + random.pick("", "", "", " < 2", " and x < 1", " or x > 1");
    }
}
