package fibsearch.report;

import fibsearch.common.Decimals;
import fibsearch.common.Doubles;

/** One entry of a trace table. */
public sealed interface Cell {
    /** The entry in plain ASCII, with that many decimals. */
    String text(int decimals);

    /** The number, if the entry is one. */
    default double value() {
        return Double.NaN;
    }

    record Real(@Override double value) implements Cell {
        @Override
        public String text(int decimals) {
            return Decimals.fixed(value, decimals);
        }
    }

    /** A value of f, in a row whose larger value has that size. Where decimals would hide it, it gets an exponent. */
    record Value(@Override double value, double size) implements Cell {
        @Override
        public String text(int decimals) {
            boolean lost = size < 1e-5 && size * Doubles.tenTo(decimals) < 100;
            return lost || size >= 1e9
                    ? Decimals.scientific(value, lost ? 4 : Math.max(decimals + 1, 7))
                    : Decimals.fixed(value, decimals);
        }
    }

    record Whole(@Override double value) implements Cell {
        @Override
        public String text(int decimals) {
            return Decimals.fixed(value, 0);
        }
    }

    record Range(double lo, double hi) implements Cell {
        @Override
        public String text(int decimals) {
            return "[" + Decimals.fixed(lo, decimals) + ", " + Decimals.fixed(hi, decimals) + "]";
        }
    }

    record Word(String word) implements Cell {
        @Override
        public String text(int decimals) {
            return word;
        }
    }
}
