package fibsearch.problem;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A caller's own f. It is given a number, or in a line search the coordinates of a point. */
public interface Callback extends DoubleUnaryOperator, ToDoubleFunction<double[]> {}
