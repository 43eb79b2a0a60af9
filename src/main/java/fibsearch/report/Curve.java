package fibsearch.report;

import fibsearch.common.Doubles;
import fibsearch.formula.Formula;
import fibsearch.search.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A function's graph as points to join. A NaN value breaks the line at a gap, a jump or a pole. */
public final class Curve {
    private static final int SAMPLES = 241;
    private static final int HALVINGS = 30;
    private static final int MOST_BREAKS_TESTED = 40;

    private final DoubleUnaryOperator f;
    private final List<Point> points = new ArrayList<>();
    private int breaksTested;
    private boolean hasPole;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Samples [a, b] evenly, and ever more closely around each landmark, where a spike may hide. */
    public Curve(DoubleUnaryOperator f, double a, double b, List<Double> landmarks) {
        this.f = f;
        List<Point> samples = sample(a, b, landmarks);
        for (int i = 0; i < samples.size(); i++) {
            if (i > 0 && breaksTested < MOST_BREAKS_TESTED && breaksBefore(samples, i)) {
                points.add(new Point(samples.get(i).x(), Double.NaN));
            }
            points.add(samples.get(i));
        }
        findRange(a, b);
    }

    public List<Point> points() {
        return points;
    }

    /** The least value worth showing: near a pole, the rest of the curve would be flattened by the true one. */
    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    private List<Point> sample(double a, double b, List<Double> landmarks) {
        List<Double> places = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            places.add(Formula.samplePoint(a, b, i, SAMPLES));
        }
        for (double landmark : landmarks) {
            double distance = Doubles.part(a, b, SAMPLES);
            for (int i = 0; i < 12; i++) {
                places.addAll(List.of(landmark - distance, landmark + distance));
                distance /= 3;
            }
            places.add(landmark);
        }
        places.sort(Double::compare);
        List<Point> samples = new ArrayList<>();
        for (double x : places) {
            if (x >= a && x <= b) {
                double value = f.applyAsDouble(x);
                hasPole |= Double.isInfinite(value);
                samples.add(new Point(x, Double.isFinite(value) ? value : Double.NaN));
            }
        }
        return samples;
    }

    private boolean breaksBefore(List<Point> samples, int i) {
        double before = change(samples, i - 1);
        // A smooth peak is approached ever more slowly, and a pole ever faster.
        boolean spike = before * change(samples, i + 1) < 0 && Math.abs(before) > 2 * Math.abs(change(samples, i - 2));
        boolean steep = isSteep(samples, i);
        breaksTested += spike || steep ? 1 : 0;
        return (spike && soarsBetween(samples.get(i - 1), samples.get(i), Math.signum(before)))
                || (steep && breaksBetween(samples.get(i - 1), samples.get(i)));
    }

    /** Closes in on the top of a spike that points that way. At a pole the top never stops growing. */
    private boolean soarsBetween(Point first, Point second, double direction) {
        Point left = first;
        Point right = second;
        double halfway = 0;
        for (int i = 0; i < HALVINGS; i++) {
            double x = Doubles.midpoint(left.x(), right.x());
            Point middle = new Point(x, f.applyAsDouble(x));
            boolean leftIsHigher = direction * left.fx() > direction * right.fx();
            left = leftIsHigher ? left : middle;
            right = leftIsHigher ? middle : right;
            halfway = i == HALVINGS / 2 ? Math.min(Math.abs(left.fx()), Math.abs(right.fx())) : halfway;
        }
        boolean soars = Math.min(Math.abs(left.fx()), Math.abs(right.fx())) > 10 * halfway;
        hasPole |= soars;
        return soars;
    }

    /** Whether the change into this sample stands out from those on either side of it. */
    private static boolean isSteep(List<Point> samples, int i) {
        double change = change(samples, i);
        double before = change(samples, i - 1);
        double after = change(samples, i + 1);
        boolean turnsBack = change * before < 0 && change * after < 0;
        return turnsBack
                || (Math.abs(change) > 2 * Math.abs(before) && Math.abs(change) >= Math.abs(after))
                || (Math.abs(change) > 2 * Math.abs(after) && Math.abs(change) >= Math.abs(before));
    }

    private static double change(List<Point> samples, int i) {
        return i < 1 || i >= samples.size()
                ? 0
                : samples.get(i).fx() - samples.get(i - 1).fx();
    }

    /** Follows the larger change into ever smaller parts. On a continuous curve it dies away. */
    private boolean breaksBetween(Point first, Point second) {
        Point left = first;
        Point right = second;
        double change = Math.abs(right.fx() - left.fx());
        for (int i = 0; i < HALVINGS && Math.abs(right.fx() - left.fx()) > change / 4; i++) {
            double x = Doubles.midpoint(left.x(), right.x());
            Point middle = new Point(x, f.applyAsDouble(x));
            if (!Double.isFinite(middle.fx())) {
                hasPole |= Double.isInfinite(middle.fx());
                return true;
            }
            boolean leftHalf = Math.abs(middle.fx() - left.fx()) > Math.abs(right.fx() - middle.fx());
            left = leftHalf ? left : middle;
            right = leftHalf ? middle : right;
        }
        double remaining = Math.abs(right.fx() - left.fx());
        hasPole |= remaining > 1000 * change;
        // The steps of rounding are not the function's.
        return remaining > change / 4 && change > 1e-12 * Math.abs(first.fx());
    }

    private void findRange(double a, double b) {
        List<Double> values = new ArrayList<>();
        double next = a;
        for (Point point : points) {
            // Around a pole the extra samples would outvote the even ones.
            if (!Double.isNaN(point.fx()) && (!hasPole || point.x() >= next)) {
                values.add(point.fx());
                next = point.x() + Doubles.part(a, b, 2 * SAMPLES);
            }
        }
        values.sort(Double::compare);
        if (!values.isEmpty()) {
            int cut = hasPole ? values.size() / 16 : 0;
            double low = values.get(cut);
            double high = values.get(values.size() - 1 - cut);
            lowest = Math.max(values.get(0), low - (high - low) / 4);
            highest = Math.min(values.get(values.size() - 1), high + (high - low) / 4);
        }
    }
}
