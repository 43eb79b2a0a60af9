/** A validated problem, from named fields or a URL's query, and solving it. */
package fibsearch.problem;
