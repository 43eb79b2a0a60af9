package fibsearch.formula.eval;

import fibsearch.formula.tree.Expr;
import fibsearch.interval.Interval;
import fibsearch.interval.Jet;

/** Bounds on a formula's values, slope and bend over an interval of its variable, for the exact function it denotes. */
@FunctionalInterface
public interface Enclosure {
    Jet over(Interval x);

    static Enclosure of(Expr expr) {
        return new Enclosures(2, false).compile(expr);
    }

    /** Bounds that need not hold at the interval's two ends. */
    static Enclosure inside(Expr expr) {
        return new Enclosures(2, true).compile(expr);
    }
}
