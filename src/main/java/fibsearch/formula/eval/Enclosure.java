package fibsearch.formula.eval;

import fibsearch.formula.tree.Expr;
import fibsearch.interval.Interval;
import fibsearch.interval.Jet;

/** Bounds on a formula's values, slope and bend over an interval of its variable, for the exact function it denotes. */
@FunctionalInterface
public interface Enclosure {
    Jet over(Interval x);

    static Enclosure of(Expr expr) {
        return Enclosures.compile(expr, 2);
    }
}
