package fibsearch.search;

/** Fibonacci search, and the methods that it is compared with. */
public enum Method {
    FIBONACCI("fibonacci", "Fibonacci"),
    GOLDEN("golden", "Golden section"),
    DICHOTOMOUS("dichotomous", "Dichotomous"),
    HALVING("halving", "Interval halving"),
    BRENT("brent", "Brent");

    private final String id;
    private final String title;

    Method(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
