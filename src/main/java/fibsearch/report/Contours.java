package fibsearch.report;

import fibsearch.formula.Formula;
import fibsearch.search.Point;
import java.util.ArrayList;
import java.util.List;

/** Level curves of a formula in two variables, by marching squares. */
public final class Contours {
    private static final int NODES = 49;
    private static final int LEVELS = 11;

    private Contours() {}

    /** Segments as pairs of points (x, y), within the rectangle between two corners. */
    public static List<Point> of(Formula formula, Point low, Point high) {
        double[][] values = new double[NODES][];
        List<Double> sorted = new ArrayList<>();
        for (int row = 0; row < NODES; row++) {
            double y = Formula.samplePoint(low.fx(), high.fx(), row, NODES);
            values[row] = formula.along(axis -> axis == 0 ? 0 : y, axis -> axis == 0 ? 1 : 0)
                    .sample(low.x(), high.x(), NODES);
            for (double value : values[row]) {
                if (Double.isFinite(value)) {
                    sorted.add(value);
                }
            }
        }
        sorted.sort(Double::compare);
        List<Point> segments = new ArrayList<>();
        for (int level = 0; level < LEVELS && !sorted.isEmpty(); level++) {
            // Levels that share the area equally show a narrow valley as well as its steep sides.
            double height = sorted.get((2 * level + 1) * sorted.size() / (2 * LEVELS));
            for (int cell = 0; cell < (NODES - 1) * (NODES - 1); cell++) {
                addCrossings(segments, values, cell / (NODES - 1), cell % (NODES - 1), height);
            }
        }
        List<Point> placed = new ArrayList<>();
        for (Point node : segments) {
            placed.add(new Point(
                    low.x() + (high.x() - low.x()) * node.x() / (NODES - 1),
                    low.fx() + (high.fx() - low.fx()) * node.fx() / (NODES - 1)));
        }
        return placed;
    }

    /** Walks round one cell. The level crosses an even number of its sides. */
    private static void addCrossings(List<Point> segments, double[][] values, int row, int column, double height) {
        if (!Double.isFinite(values[row][column]
                + values[row + 1][column]
                + values[row][column + 1]
                + values[row + 1][column + 1])) {
            return;
        }
        int fromX = column;
        int fromY = row + 1;
        for (int corner = 0; corner < 4; corner++) {
            int toX = column + (corner == 1 || corner == 2 ? 1 : 0);
            int toY = row + corner / 2;
            double from = values[fromY][fromX];
            double to = values[toY][toX];
            if ((from < height) != (to < height)) {
                double share = (height - from) / (to - from);
                segments.add(new Point(fromX + share * (toX - fromX), fromY + share * (toY - fromY)));
            }
            fromX = toX;
            fromY = toY;
        }
    }
}
