package fibsearch.search;

/** F(0) = F(1) = 1, F(2) = 2, … as doubles: exact up to F(77), infinite past F(1475). */
public final class FibonacciNumbers {
    /** The limit of F(m − 1)/F(m). */
    public static final double GOLDEN = 0.6180339887498949;

    private static final double[] TABLE = table(1476);

    private FibonacciNumbers() {}

    public static double at(int index) {
        return index < TABLE.length ? TABLE[index] : Double.POSITIVE_INFINITY;
    }

    /** The smallest m with F(m) ≥ a finite target. */
    public static int firstReaching(double target) {
        int index = 0;
        while (index < TABLE.length && TABLE[index] < target) {
            index++;
        }
        return index;
    }

    private static double[] table(int size) {
        double[] numbers = new double[size];
        for (int i = 0; i < size; i++) {
            numbers[i] = i < 2 ? 1 : numbers[i - 1] + numbers[i - 2];
        }
        return numbers;
    }
}
