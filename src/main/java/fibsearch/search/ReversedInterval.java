package fibsearch.search;

import fibsearch.common.Decimals;
import fibsearch.common.Refusal;

/** The interval was given with a > b. It is not swapped silently, since one end may be mistyped. */
public final class ReversedInterval extends Refusal {
    ReversedInterval(double a, double b) {
        super(
                Code.INVALID,
                "a",
                "The interval runs backwards, from " + Decimals.brief(a) + " to " + Decimals.brief(b)
                        + ". Put the smaller end first.");
    }
}
