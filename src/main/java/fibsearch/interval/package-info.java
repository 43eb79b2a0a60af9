/** Outward-rounded interval arithmetic: every result holds the exact one. */
package fibsearch.interval;
