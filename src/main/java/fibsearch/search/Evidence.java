package fibsearch.search;

import static fibsearch.common.Doubles.EPSILON;

import fibsearch.common.Doubles;
import fibsearch.search.Step.Margin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the values seen so far say against the answer. It keeps a fixed few of them, so it works without a trace. */
final class Evidence {
    /** A difference above this share of the first values is taken to be real, without asking for an error bound. */
    private static final double SURELY_REAL = 1e-12;
    /** Differences fade gradually into rounding, but jump to nothing on a plateau. */
    private static final double FADED = 1e4;
    /** Equal values this share of the interval apart are a flat stretch, even if rounding made them equal. */
    private static final double WIDE = 1e-6;

    double bestX = Double.NaN;
    double bestValue = Double.NaN;

    private final double a;
    private final double b;
    private final double tolerance;
    /** Whether values that differ only by rounding, that of x included, are a tie, as they would be by hand. */
    private final boolean onPaper;

    private final @Nullable RoundingError roundingError;

    // The evaluated neighbours of the best point, or NaN.
    private double leftX = Double.NaN;
    private double leftValue = Double.NaN;
    private double rightX = Double.NaN;
    private double rightValue = Double.NaN;

    private int seen;
    /** The size of the first two values, which stands for the size of the terms that f adds up. */
    private double scale;

    /** The latest estimate of how far rounding can separate two values. */
    private double noise = Double.NaN;

    private int equalToBest;
    /** How far apart three equal values have been, or −1. */
    private double flatSpan = -1;

    private boolean faded;
    private boolean doubtful;
    private boolean rounding;
    private boolean infinite;
    private boolean notUnimodal;

    Evidence(double a, double b, double tolerance, boolean onPaper, @Nullable RoundingError roundingError) {
        this.a = a;
        this.b = b;
        this.tolerance = tolerance;
        this.onPaper = onPaper;
        this.roundingError = roundingError;
    }

    void see(double x, double value) {
        if (!Double.isFinite(value)) {
            infinite = true;
        } else if (seen < 2) {
            scale = Math.max(scale, Math.abs(value));
        }
        if (seen++ == 0) {
            becomeBest(x, value);
            return;
        }
        boolean onLeft = x < bestX;
        double neighbourX = onLeft ? leftX : rightX;
        double neighbourValue = onLeft ? leftValue : rightValue;
        boolean beyondNeighbour = onLeft ? x < neighbourX : x > neighbourX;
        // Of three points on one valley, the middle one is never the highest.
        double middle = beyondNeighbour ? neighbourValue : value;
        double outer = beyondNeighbour ? value : neighbourValue;
        if (middle > outer && middle > bestValue) {
            seeHill(x, middle, middle - Math.max(outer, bestValue));
        }
        if (value < bestValue) {
            setNeighbour(!onLeft, beyondNeighbour ? neighbourX : bestX, beyondNeighbour ? neighbourValue : bestValue);
            if (beyondNeighbour) {
                setNeighbour(onLeft, Double.NaN, Double.NaN);
            }
            becomeBest(x, value);
            return;
        }
        if (value == bestValue && ++equalToBest >= 3) {
            flatSpan = Math.max(flatSpan, Math.abs(x - bestX));
        }
        if (!beyondNeighbour) {
            setNeighbour(onLeft, x, value);
        }
    }

    void outOfRoom() {
        rounding = true;
    }

    /** The quick answer for most comparisons; if it is no, ask {@link #margin}. */
    boolean isClear(double f1, double f2) {
        return !onPaper && Math.abs(f1 - f2) > SURELY_REAL * scale;
    }

    boolean countsAsTie(double f1, double f2) {
        return onPaper || f1 == f2;
    }

    /** Judges a close comparison, given the lower of the values at the bracket's ends, or NaN if neither is known. */
    Margin margin(double x1, double f1, double x2, double f2, double endValue, double width) {
        double size = Doubles.magnitude(f1, f2);
        if (!Double.isFinite(size)) {
            return f1 == f2 ? Margin.TIE : Margin.CLEAR;
        }
        double difference = Math.abs(f1 - f2);
        double rise = endValue - Math.max(f1, f2);
        double gap = x2 - x1;
        // Probes a sliver apart are placed from each other, so the rounding of x does not separate their values.
        boolean sliver = gap < width / 8;
        double dx = onPaper && !sliver ? 4 * EPSILON * Math.max(Doubles.magnitude(x1, x2), Math.min(width, 1e308)) : 0;
        double slope = (Double.isNaN(rise) ? size : Math.min(Math.abs(rise), 1e4 * size)) / gap;
        // An estimate costs several evaluations, and the last one serves while the values are far apart.
        if (!(difference > Math.max(FADED * noise, 1e-9 * size))) {
            noise = noise(x1, size, Math.min(dx, gap / 1000), slope);
            noise = roundingError == null ? Math.max(noise, 2 * grain(x1, f1, f2)) : noise;
        }
        faded |= difference > 0 && difference <= FADED * Math.max(noise, EPSILON * scale);
        if (difference > noise) {
            return Margin.CLEAR;
        }
        // Equal values are harmless if f bends enough to put the optimiser between the probes: either side holds it.
        // A sliver shows that only if f is known to be far from level, since it may bend as gently as x⁸.
        if (Double.isNaN(rise) || rise * Math.pow(gap / width, sliver ? 8 : 2) > noise) {
            return Margin.TIE;
        }
        doubtful = true;
        return difference == 0 && rise == 0 && !faded ? Margin.TIE : Margin.ROUNDING;
    }

    List<Warning> warnings(double lo, double hi, boolean atAnEnd) {
        boolean rounded = rounding || (doubtful && (faded || flatSpan < 0));
        boolean flat = flatSpan >= 0 && (!rounded || flatSpan > Doubles.part(a, b, 1 / WIDE));
        double slack =
                onPaper ? 1e-12 * tolerance + Math.min(4 * EPSILON * Doubles.magnitude(lo, hi), tolerance / 100) : 0;
        boolean tooWide = tolerance > 0 && hi - lo > tolerance + slack;
        if (!(notUnimodal || infinite || flat || rounded || atAnEnd || tooWide)) {
            return Collections.emptyList();
        }
        List<Warning> warnings = new ArrayList<>();
        addIf(warnings, notUnimodal, Warning.NOT_UNIMODAL);
        addIf(warnings, infinite, Warning.INFINITE);
        addIf(warnings, flat, Warning.FLAT);
        addIf(warnings, rounded, Warning.ROUNDING);
        addIf(warnings, atAnEnd, Warning.ENDPOINT);
        addIf(warnings, tooWide, Warning.TOLERANCE_NOT_MET);
        return Collections.unmodifiableList(warnings);
    }

    private static void addIf(List<Warning> warnings, boolean applies, Warning warning) {
        if (applies) {
            warnings.add(warning);
        }
    }

    private void seeHill(double x, double value, double height) {
        double here = noise(x, Math.abs(value), 0, 0);
        double explained = roundingError == null ? 32 * Math.max(here, EPSILON * scale) : 4 * here;
        if (Double.isFinite(height) && height <= explained) {
            rounding = true;
        } else {
            notUnimodal = true;
        }
    }

    /** How far rounding can separate two values of that size, when x is off by dx. */
    private double noise(double x, double size, double dx, double guessedSlope) {
        double ofValue = 2 * EPSILON * size;
        double known = roundingError == null ? Double.NaN : roundingError.near(x, dx);
        if (Double.isFinite(known)) {
            return Math.max(ofValue, known);
        }
        return dx > 0 ? ofValue + 4 * guessedSlope * dx : ofValue;
    }

    /**
     * A value left by cancellation is a whole multiple of the last place of the terms that cancelled. This finds such a
     * unit near the last place of the first values, or gives 0. At a round x, round values prove nothing.
     */
    private double grain(double x, double f1, double f2) {
        if (!(Doubles.magnitude(f1, f2) < 1e-6 * scale) || Doubles.isWhole(x * 0x1p40)) {
            return 0;
        }
        double unit = Math.pow(2, Math.ceil(Math.log(64 * EPSILON * scale) / Math.log(2)));
        for (int halvings = 0; halvings < 20; halvings++) {
            if (f1 % unit == 0 && f2 % unit == 0) {
                return unit;
            }
            unit /= 2;
        }
        return 0;
    }

    private void becomeBest(double x, double value) {
        bestX = x;
        bestValue = value;
        equalToBest = 1;
    }

    private void setNeighbour(boolean onLeft, double x, double value) {
        if (onLeft) {
            leftX = x;
            leftValue = value;
        } else {
            rightX = x;
            rightValue = value;
        }
    }
}
