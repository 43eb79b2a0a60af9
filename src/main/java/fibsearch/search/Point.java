package fibsearch.search;

/** A place and the value of f there, with the caller's sign. */
public record Point(double x, double fx) {}
