package fibsearch.search;

/** What a caller knows of the rounding in its function. */
@FunctionalInterface
public interface RoundingError {
    /** How far apart rounding alone may put two computed values of f for arguments within dx of x. */
    double near(double x, double dx);
}
