package fibsearch.report;

import fibsearch.common.Decimals;

/** One entry of a trace table. */
public sealed interface Cell {
    /** The entry in plain ASCII, with that many decimals. */
    String text(int decimals);

    record Real(double value) implements Cell {
        @Override
        public String text(int decimals) {
            return Decimals.fixed(value, decimals);
        }
    }

    record Whole(double value) implements Cell {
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
