/** What every other package may use: the refusal, number text, and arithmetic that differs by platform. */
package fibsearch.common;
