package fibsearch.proof;

import fibsearch.common.Doubles;
import fibsearch.formula.eval.Enclosure;
import fibsearch.formula.tree.Expr;
import fibsearch.interval.Directed;
import fibsearch.interval.Interval;
import fibsearch.interval.Jet;
import org.jspecify.annotations.Nullable;

/** The function to minimise on its interval, counting the work spent on it in nodes of its tree. */
final class Objective {
    final Expr tree;
    final Interval domain;

    private final Enclosure enclosure;
    private final int size;
    private final double finest;
    private int work;
    /** Compiled on first use, since only a jump needs it. */
    private @Nullable Enclosure insideEnclosure;

    Objective(Expr tree, Interval domain) {
        this.tree = tree;
        this.domain = domain;
        this.enclosure = Enclosure.of(tree);
        this.size = tree.size() + 4;
        this.finest = 1e-18 * Math.min(domain.width(), 1);
    }

    int work() {
        return work;
    }

    Jet over(Interval x) {
        work += size;
        return enclosure.over(x);
    }

    /** Over x without its ends. */
    Jet inside(Interval x) {
        work += size;
        if (insideEnclosure == null) {
            insideEnclosure = Enclosure.inside(tree);
        }
        return insideEnclosure.over(x);
    }

    Jet at(double x) {
        return over(Interval.of(x));
    }

    /** From the double before x to the one after, within the domain. */
    Interval neighbourhood(double x) {
        return new Interval(Directed.below(x), Directed.above(x)).intersect(domain);
    }

    /** The slope over a cell, tightened by the mean value theorem around a point inside it. */
    static Interval slope(Interval cell, Jet jet, double inner, Jet atInner) {
        if (!jet.isSmooth() || !atInner.isSmooth()) {
            return jet.slope();
        }
        return jet.slope().intersect(atInner.slope().plus(jet.bend().times(cell.minus(Interval.of(inner)))));
    }

    boolean canSplit(Interval cell) {
        double cut = cut(cell);
        return cell.width() > finest && cell.lo() < cut && cut < cell.hi();
    }

    /** The roundest binary number in the middle half of a cell, since kinks and edges tend to lie on such numbers. */
    static double cut(Interval cell) {
        if (cell.lo() < 0 && cell.hi() > 0) {
            return 0;
        }
        double from = Doubles.between(cell.lo(), cell.hi(), 0.25);
        double to = Doubles.between(cell.lo(), cell.hi(), 0.75);
        double step = Math.pow(2, Math.ceil(Math.log(cell.width()) / Math.log(2)));
        for (int i = 0; i < 4; i++) {
            double round = Math.ceil(from / step) * step;
            if (round <= to && round > cell.lo()) {
                return round;
            }
            step /= 2;
        }
        return cell.middle();
    }
}
