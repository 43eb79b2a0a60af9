package fibsearch.proof;

import fibsearch.common.Doubles;
import fibsearch.interval.Interval;
import fibsearch.interval.Jet;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Branch and bound for the global minimum. It only ever discards what provably holds no global minimiser, so it can be
 * stopped at any step and what is left still holds them all.
 */
final class GlobalSearch {
    /** Part of the domain, and a value that f does not go below there. */
    record Box(Interval x, double floor) {}

    private final Objective f;
    private final PriorityQueue<Box> open = new PriorityQueue<>((one, other) -> Double.compare(one.floor, other.floor));
    private final List<Box> settled = new ArrayList<>();
    /** A value that f surely reaches or goes below. */
    private double ceiling = Double.POSITIVE_INFINITY;

    GlobalSearch(Objective f) {
        this.f = f;
        open.add(new Box(f.domain, Double.NEGATIVE_INFINITY));
        valueAt(f.domain.lo());
        valueAt(f.domain.hi());
    }

    boolean isFinished() {
        Box lowest = open.peek();
        return lowest == null || lowest.floor > ceiling;
    }

    double ceiling() {
        return ceiling;
    }

    /** The boxes that may hold a global minimiser, from left to right. */
    List<Box> survivors() {
        List<Box> boxes = new ArrayList<>(settled);
        boxes.addAll(open);
        boxes.removeIf(box -> box.floor > ceiling);
        boxes.sort((one, other) -> Double.compare(one.x.lo(), other.x.lo()));
        return boxes;
    }

    void step() {
        Box box = open.remove();
        Interval x = box.x;
        Jet jet = f.over(x);
        if (jet.value().isEmpty() || jet.value().lo() > ceiling) {
            return;
        }
        double cut = f.canSplit(x) ? Objective.cut(x) : x.lo();
        Jet atCut = valueAt(cut);
        Interval slope = Objective.slope(x, jet, cut, atCut);
        Interval offsets = x.minus(Interval.of(cut));
        Interval values = atCut.total() ? jet.value().intersect(atCut.value().plus(slope.times(offsets))) : jet.value();
        double floor = Math.max(box.floor, values.lo());
        if (floor > ceiling || reducesToAnEnd(x, slope) || narrowsByNewton(x, jet, floor) || jumpsAtAnEnd(x, jet)) {
            return;
        }
        // Where rounding alone hides the slope's sign, smaller boxes would learn nothing more.
        boolean hidden = jet.isSmooth()
                && atCut.slope().contains(0)
                && slope.width() <= 4 * atCut.slope().width();
        if (!f.canSplit(x) || slope.isZero() || hidden) {
            settled.add(new Box(x, floor));
        } else {
            open.add(new Box(new Interval(x.lo(), cut), floor));
            open.add(new Box(new Interval(cut, x.hi()), floor));
        }
    }

    private boolean reducesToAnEnd(Interval x, Interval slope) {
        return (slope.lo() > 0 && consider(x.lo())) || (slope.hi() < 0 && consider(x.hi()));
    }

    /** Where a piece of f starts exactly at an end, the inside can be too high although that end is not. */
    private boolean jumpsAtAnEnd(Interval x, Jet jet) {
        return !jet.continuous() && f.inside(x).value().lo() > ceiling && consider(x.lo()) && consider(x.hi());
    }

    /** A smooth f has its least value at an end or where f′ = 0, and Newton's step on f′ encloses all such places. */
    private boolean narrowsByNewton(Interval x, Jet jet, double floor) {
        if (!jet.isSmooth() || jet.bend().contains(0)) {
            return false;
        }
        Interval stationary = Interval.EMPTY;
        if (jet.bend().lo() > 0) {
            Jet atMiddle = valueAt(x.middle());
            stationary =
                    x.intersect(Interval.of(x.middle()).minus(atMiddle.slope().over(jet.bend())));
            if (!atMiddle.isSmooth() || stationary.width() >= 0.75 * x.width()) {
                return false;
            }
        }
        if (!consider(x.lo()) || !consider(x.hi())) {
            return false;
        }
        if (!stationary.isEmpty()) {
            open.add(new Box(stationary, floor));
        }
        return true;
    }

    /** Keeps a single point unless a neighbour or the ceiling is surely lower. False if f may be undefined there. */
    private boolean consider(double x) {
        Jet jet = valueAt(x);
        if (!jet.total() || jet.value().lo() > ceiling) {
            return jet.total();
        }
        Interval around = f.neighbourhood(x);
        boolean beaten = slopes(new Interval(around.lo(), x), 1) || slopes(new Interval(x, around.hi()), -1);
        if (!beaten) {
            settled.add(new Box(Interval.of(x), jet.value().lo()));
        }
        return true;
    }

    private boolean slopes(Interval side, int sign) {
        if (side.isPoint()) {
            return false;
        }
        Jet jet = f.over(side);
        return jet.total() && (sign > 0 ? jet.slope().lo() > 0 : jet.slope().hi() < 0);
    }

    private Jet valueAt(double x) {
        Jet jet = f.at(x);
        if (jet.total() && jet.value().hi() < ceiling) {
            ceiling = jet.value().hi();
        }
        return jet;
    }

    /** Joins boxes that touch, or that only rounding separates. */
    static List<Interval> clusters(List<Box> sorted) {
        List<Interval> clusters = new ArrayList<>();
        for (Box box : sorted) {
            Interval last = clusters.isEmpty() ? Interval.EMPTY : clusters.get(clusters.size() - 1);
            double rounding = 1e-13 * Doubles.magnitude(last.lo(), last.hi()) + Double.MIN_NORMAL;
            if (box.x.lo() - last.hi() <= Math.max(rounding, Math.min(last.width(), box.x.width()))) {
                clusters.set(clusters.size() - 1, last.hull(box.x));
            } else {
                clusters.add(box.x);
            }
        }
        return clusters;
    }
}
