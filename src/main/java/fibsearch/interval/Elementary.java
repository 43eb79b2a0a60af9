package fibsearch.interval;

import fibsearch.common.Doubles;
import fibsearch.common.Host;
import java.util.function.DoubleUnaryOperator;

/** Enclosures of the functions that the platform computes only to within a few units in the last place. */
public final class Elementary {
    private static final Interval HALF_PI = Interval.PI.times(Interval.of(0.5));
    /** Above this a whole power is quicker, and no wider, through {@code pow}. */
    private static final int LARGEST_MULTIPLIED_POWER = 64;

    private Elementary() {}

    /** The range of an increasing function that is 0 exactly at its root. */
    public static Interval increasing(DoubleUnaryOperator f, Interval x, double root) {
        double lo = Directed.belowLibrary(f.applyAsDouble(x.lo()));
        double hi = Directed.aboveLibrary(f.applyAsDouble(x.hi()));
        return new Interval(x.lo() >= root ? Math.max(lo, 0) : lo, x.hi() <= root ? Math.min(hi, 0) : hi)
                .intersect(x.lo() == root && x.isPoint() ? Interval.ZERO : Interval.ALL);
    }

    /** The range of a step function that never falls and is computed exactly. */
    public static Interval steps(DoubleUnaryOperator f, Interval x) {
        return new Interval(f.applyAsDouble(x.lo()), f.applyAsDouble(x.hi()));
    }

    public static Interval exp(Interval x) {
        Interval range = increasing(Math::exp, x, Double.NEGATIVE_INFINITY);
        return new Interval(
                x.lo() >= 0 ? Math.max(range.lo(), 1) : range.lo(), x.hi() <= 0 ? Math.min(range.hi(), 1) : range.hi());
    }

    public static Interval cosh(Interval x) {
        return x.isZero() ? Interval.ONE : increasing(Host::cosh, x.abs(), -1).max(Interval.ONE);
    }

    /** π/2 − x, which turns an inverse function into its co-function. */
    public static Interval complement(Interval angle) {
        return HALF_PI.minus(angle);
    }

    public static Interval sin(Interval x) {
        Interval range = wave(Math::sin, x, 1);
        if (Math.abs(x.lo()) > 3 || Math.abs(x.hi()) > 3) {
            return range;
        }
        return range.intersect(new Interval(x.lo() >= 0 ? 0 : -1, x.hi() <= 0 ? 0 : 1));
    }

    public static Interval cos(Interval x) {
        return x.isZero() ? Interval.ONE : wave(Math::cos, x, 0);
    }

    public static Interval tan(Interval x) {
        Interval quarters = x.over(HALF_PI);
        if (mayReach(quarters, 1) || mayReach(quarters, 3)) {
            return Interval.ALL;
        }
        return increasing(Math::tan, x, Math.abs(x.lo()) < 1.5 ? 0 : Double.NaN);
    }

    /** Powers of the base's part that is not negative. */
    public static Interval pow(Interval base, Interval exponent) {
        Interval b = base.intersect(Interval.NOT_NEGATIVE).abs();
        if (b.isEmpty() || exponent.isEmpty() || (b.isZero() && exponent.hi() < 0)) {
            return Interval.EMPTY;
        }
        double whole = exponent.lo();
        if (exponent.isPoint() && Doubles.isWhole(whole) && Math.abs(whole) <= LARGEST_MULTIPLIED_POWER) {
            Interval power = multiplied(b, (int) Math.abs(whole));
            return whole < 0 ? Interval.ONE.over(power) : power;
        }
        // A power is monotonic in each argument, so its extremes are at the corners.
        return corner(b.lo(), exponent.lo())
                .hull(corner(b.lo(), exponent.hi()))
                .hull(corner(b.hi(), exponent.lo()))
                .hull(corner(b.hi(), exponent.hi()));
    }

    private static Interval corner(double base, double exponent) {
        if (base == 1 || exponent == 0) {
            return Interval.ONE;
        }
        if (base == 0 && exponent > 0) {
            return Interval.ZERO;
        }
        double power = Math.pow(Math.abs(base), exponent);
        return new Interval(Math.max(Directed.belowLibrary(power), 0), Directed.aboveLibrary(power));
    }

    private static Interval multiplied(Interval base, int times) {
        if (times < 2) {
            return times == 0 ? Interval.ONE : base;
        }
        Interval squared = multiplied(base, times / 2).square();
        return times % 2 == 0 ? squared : squared.times(base);
    }

    /** A sine or cosine, whose crest is that many quarter turns from 0. */
    private static Interval wave(DoubleUnaryOperator f, Interval x, int crest) {
        if (!x.isBounded()) {
            return x.isEmpty() ? x : Interval.UNIT;
        }
        double first = f.applyAsDouble(x.lo());
        double last = x.isPoint() ? first : f.applyAsDouble(x.hi());
        Interval quarters = x.over(HALF_PI);
        double lo = mayReach(quarters, crest + 2) ? -1 : Directed.belowLibrary(Math.min(first, last));
        double hi = mayReach(quarters, crest) ? 1 : Directed.aboveLibrary(Math.max(first, last));
        return new Interval(lo, hi).intersect(Interval.UNIT);
    }

    /** Whether the interval may hold that quarter turn plus whole turns. */
    private static boolean mayReach(Interval quarters, int quarter) {
        Interval turns = quarters.minus(Interval.of(quarter)).times(Interval.of(0.25));
        return Math.ceil(turns.lo()) <= turns.hi();
    }
}
