package fibsearch.proof;

import fibsearch.formula.tree.Builtin;
import fibsearch.formula.tree.Expr;
import fibsearch.interval.Interval;
import fibsearch.interval.Jet;
import java.util.ArrayList;
import java.util.List;

/** Cuts the domain into cells on which f provably falls, rises or is convex, widest first. */
final class ShapeSurvey {
    /** What is proved of f on a cell. */
    enum Trend {
        FALLS,
        /** Convex, so it may fall, level out and rise, in that order only. */
        BOWL,
        RISES,
        UNKNOWN
    }

    /**
     * A surveyed cell.
     *
     * @param strict whether f surely changes across a falling or rising cell
     * @param inner f at a point of the cell, or empty if it may be undefined there
     */
    record Cell(Interval x, Trend trend, boolean strict, Interval inner) {}

    private final Objective f;
    private final boolean analytic;
    private final List<Interval> queue = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private int next;

    ShapeSurvey(Objective f) {
        this.f = f;
        this.analytic = isAnalytic(f.tree);
        queue.add(f.domain);
    }

    boolean isFinished() {
        return next == queue.size();
    }

    void step() {
        Interval x = queue.get(next++);
        Jet jet = f.over(x);
        double cut = f.canSplit(x) ? Objective.cut(x) : x.lo();
        Jet atCut = f.at(cut);
        Cell cell = classify(x, jet, cut, atCut);
        // A smooth crest is a hill however finely it is cut, so a little of it can stay unsurveyed.
        boolean crest = jet.isSmooth()
                && jet.bend().hi() < 0
                && jet.bend().lo() > 1.5 * jet.bend().hi()
                && x.width() < f.domain.width() / 64
                && f.at(x.lo()).slope().lo() > 0
                && f.at(x.hi()).slope().hi() < 0;
        if (cell.trend != Trend.UNKNOWN || crest || jet.value().isEmpty() || !f.canSplit(x)) {
            cells.add(cell);
        } else {
            queue.add(new Interval(x.lo(), cut));
            queue.add(new Interval(cut, x.hi()));
        }
    }

    /** Every cell from left to right; those not reached are unknown. */
    List<Cell> cells() {
        List<Cell> all = new ArrayList<>(cells);
        for (int i = next; i < queue.size(); i++) {
            all.add(new Cell(queue.get(i), Trend.UNKNOWN, false, Interval.EMPTY));
        }
        all.sort((one, other) -> Double.compare(one.x.lo(), other.x.lo()));
        return all;
    }

    private Cell classify(Interval x, Jet jet, double cut, Jet atCut) {
        Interval inner = atCut.total() ? atCut.value() : Interval.EMPTY;
        if (!jet.total() && !isUndefinedOnlyAtAnEnd(x)) {
            return new Cell(x, Trend.UNKNOWN, false, inner);
        }
        Interval slope = Objective.slope(x, jet, cut, atCut);
        boolean convex = jet.total() && jet.continuous() && jet.bend().lo() >= 0;
        if (slope.contains(0) && (convex || jet.bend().hi() <= 0) && jet.total()) {
            // The slope is monotonic, so it lies between its values at the ends.
            slope = slope.intersect(slopeAtEnd(x, x.lo(), jet).hull(slopeAtEnd(x, x.hi(), jet)));
        }
        // A smooth function that slopes somewhere in a cell is level nowhere in it.
        boolean strict = !slope.contains(0) || (jet.isSmooth() && !atCut.slope().contains(0));
        boolean neverLevel = strict || (analytic && jet.isSmooth() && !slope.isZero());
        Trend trend = neverLevel && slope.lo() >= 0
                ? Trend.RISES
                : neverLevel && slope.hi() <= 0 ? Trend.FALLS : convex ? Trend.BOWL : Trend.UNKNOWN;
        return new Cell(x, trend, strict && jet.total(), inner);
    }

    /** At a kink the slope at a point is two-sided, so there it is taken just inside the cell. */
    private Interval slopeAtEnd(Interval x, double end, Jet jet) {
        return f.over(jet.isSmooth() ? Interval.of(end) : f.neighbourhood(end).intersect(x))
                .slope();
    }

    /** As for 54/x on [0, 5], which the search can take since it never evaluates an end. */
    private boolean isUndefinedOnlyAtAnEnd(Interval x) {
        Interval domain = f.domain;
        double margin = 1e-12 * x.width();
        boolean atEnd = x.lo() == domain.lo() || x.hi() == domain.hi();
        double lo = x.lo() == domain.lo()
                ? Math.max(x.lo() + margin, f.neighbourhood(x.lo()).hi())
                : x.lo();
        double hi = x.hi() == domain.hi()
                ? Math.min(x.hi() - margin, f.neighbourhood(x.hi()).lo())
                : x.hi();
        return atEnd && lo < hi && f.over(new Interval(lo, hi)).total();
    }

    /** Such a function cannot be level on a stretch and slope elsewhere, though its slope may underflow to 0. */
    private static boolean isAnalytic(Expr expr) {
        for (Expr part : expr.parts()) {
            if (!isAnalytic(part)) {
                return false;
            }
        }
        boolean piecewise = expr instanceof Expr.Call call
                && (call.function() == Builtin.ABS || call.function().slope() == null);
        return !(piecewise
                || expr instanceof Expr.Extreme
                || expr instanceof Expr.Comparison
                || expr instanceof Expr.Cases);
    }
}
