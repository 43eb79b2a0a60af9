package fibsearch.search;

/** Which optimum to look for. */
public enum Goal {
    MIN,
    MAX;

    /** The factor that turns this goal into a minimum. */
    public double sign() {
        return this == MIN ? 1 : -1;
    }
}
