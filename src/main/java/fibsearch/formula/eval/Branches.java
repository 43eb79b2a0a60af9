package fibsearch.formula.eval;

import fibsearch.formula.tree.Expr;
import fibsearch.formula.tree.Relation;
import fibsearch.interval.Interval;
import fibsearch.interval.Jet;
import java.util.List;

/** Enclosures of comparisons and piecewise functions, which may take either branch within one interval. */
final class Branches {
    private Branches() {}

    static Enclosure compile(Expr expr, Enclosures enclosures) {
        List<Enclosure> parts = enclosures.compileAll(expr.parts());
        return expr instanceof Expr.Comparison comparison
                ? new Test(comparison.relations(), parts)
                : x -> choose(parts, x, enclosures.insideOnly);
    }

    private static Jet choose(List<Enclosure> branches, Interval x, boolean insideOnly) {
        Interval values = Interval.EMPTY;
        boolean total = true;
        // While only ends of x may have taken earlier branches, the next sure one serves all of the inside.
        boolean onlyEndsDiffer = true;
        boolean switchesAtEnd = false;
        for (int i = 0; i < branches.size(); i += 2) {
            boolean last = i + 1 == branches.size();
            Truth truth = last ? Truth.ALWAYS : Truth.of(branches.get(i), x);
            total &= truth.total;
            if (truth.never()) {
                continue;
            }
            Enclosure piece = branches.get(last ? i : i + 1);
            Jet jet = piece.over(x);
            switchesAtEnd |= truth.varies();
            if (onlyEndsDiffer
                    && truth.inside == 1
                    && (!switchesAtEnd || insideOnly || joinsAtEnds(branches, piece, x))) {
                return jet.withTotal(total);
            }
            onlyEndsDiffer &= truth.inside == 0;
            values = values.hull(jet.value());
            total &= jet.total();
            if (!truth.varies()) {
                return Jet.rough(values, total);
            }
        }
        return Jet.rough(values, false);
    }

    /** Whether the whole function surely equals that piece at both ends of x. */
    private static boolean joinsAtEnds(List<Enclosure> branches, Enclosure piece, Interval x) {
        return joinsAt(branches, piece, Interval.of(x.lo())) && joinsAt(branches, piece, Interval.of(x.hi()));
    }

    private static boolean joinsAt(List<Enclosure> branches, Enclosure piece, Interval point) {
        for (int i = 0; i < branches.size(); i += 2) {
            boolean last = i + 1 == branches.size();
            Truth truth = last ? Truth.ALWAYS : Truth.of(branches.get(i), point);
            if (!truth.total || truth.varies()) {
                return false;
            }
            if (!truth.never()) {
                Enclosure taken = branches.get(last ? i : i + 1);
                return taken == piece || areEqual(taken.over(point), piece.over(point));
            }
        }
        return false;
    }

    private static boolean areEqual(Jet one, Jet other) {
        return one.total() && other.total() && one.value().hull(other.value()).isPoint();
    }

    /**
     * Whether a condition holds over an interval.
     *
     * @param inside 1 or 0 if it surely holds or fails everywhere but at the ends, else −1
     */
    private record Truth(boolean mayHold, boolean mayFail, int inside, boolean total) {
        static final Truth ALWAYS = new Truth(true, false, 1, true);

        static Truth of(Enclosure condition, Interval x) {
            if (condition instanceof Test test) {
                return test.truth(x);
            }
            Jet jet = condition.over(x);
            Interval value = jet.value();
            return new Truth(
                    !value.isZero(), value.contains(0), value.isZero() ? 0 : value.contains(0) ? -1 : 1, jet.total());
        }

        boolean never() {
            return !mayHold;
        }

        boolean varies() {
            return mayHold && mayFail;
        }

        Truth and(Truth other) {
            int both = inside == 0 || other.inside == 0 ? 0 : Math.min(inside, other.inside);
            return new Truth(mayHold && other.mayHold, mayFail || other.mayFail, both, total && other.total);
        }
    }

    private record Test(List<Relation> relations, List<Enclosure> operands) implements Enclosure {
        @Override
        public Jet over(Interval x) {
            Truth truth = truth(x);
            if (truth.varies()) {
                return Jet.rough(new Interval(0, 1), truth.total);
            }
            return Jet.constant(truth.mayHold ? Interval.ONE : Interval.ZERO).withTotal(truth.total);
        }

        Truth truth(Interval x) {
            Truth all = Truth.ALWAYS;
            Jet left = operands.get(0).over(x);
            for (int i = 1; i < operands.size(); i++) {
                Jet right = operands.get(i).over(x);
                all = all.and(truth(relations.get(i - 1), left.plus(right.negate()), x));
                left = right;
            }
            return all;
        }

        private static Truth truth(Relation relation, Jet difference, Interval x) {
            Interval d = difference.value();
            boolean crosses = d.contains(0);
            boolean atLo = relation.holds(d.lo(), 0);
            boolean atHi = relation.holds(d.hi(), 0);
            boolean atZero = crosses ? relation.holds(0, 0) : atLo;
            boolean mayHold = atLo || atHi || atZero;
            boolean mayFail = !(atLo && atHi && atZero);
            // A strictly monotonic difference that only touches 0 can do so only at an end.
            boolean touches = difference.total()
                    && !x.isPoint()
                    && !difference.slope().contains(0)
                    && (d.lo() == 0 || d.hi() == 0);
            boolean holdsInside = d.hi() == 0 ? atLo : atHi;
            int inside = mayHold != mayFail ? (mayHold ? 1 : 0) : !touches ? -1 : holdsInside ? 1 : 0;
            return new Truth(mayHold, mayFail, inside, difference.total());
        }
    }
}
