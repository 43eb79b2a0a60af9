package fibsearch.checks;

/** Random choices that are the same on the JVM and in a bundle, where {@code java.util.Random} ignores its seed. */
final class Seeded {
    private static final double MODULUS = 2147483647;

    private double state;

    Seeded(int seed) {
        state = seed;
    }

    double next() {
        state = state * 48271 % MODULUS;
        return state / MODULUS;
    }

    int below(int bound) {
        return (int) (next() * bound);
    }

    String pick(String... options) {
        return options[below(options.length)];
    }
}
