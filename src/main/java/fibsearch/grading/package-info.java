/** Reading someone's own table, finding its first slip, and naming the likely cause. */
package fibsearch.grading;
