package fibsearch.formula.read;

import org.jspecify.annotations.Nullable;

/**
 * A remark on how a formula was read.
 *
 * @param alternative the whole formula under the other common reading, if there is one
 */
public record Note(String code, String message, @Nullable String alternative) {}
