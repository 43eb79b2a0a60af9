package fibsearch.search;

/**
 * What a search along a line found.
 *
 * @param search the result in λ
 */
public record LineResult(Result search, Line line) {
    /** The best point, as a new array. */
    public double[] point() {
        return line.pointAt(search.x());
    }
}
