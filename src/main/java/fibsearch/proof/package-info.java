/** Proofs about a formula: its shape, its global optimum, and whether a search's interval holds it. */
package fibsearch.proof;
