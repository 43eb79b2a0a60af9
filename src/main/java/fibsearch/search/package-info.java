/**
 * Line searches over a {@link java.util.function.DoubleUnaryOperator}. Start at {@link fibsearch.search.Search}, or at
 * {@link fibsearch.search.GridSearch} for settings that exist only in steps.
 */
package fibsearch.search;
