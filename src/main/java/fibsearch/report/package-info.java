/** A solution as a table, as a tutor's words, and as files to take away. */
package fibsearch.report;
