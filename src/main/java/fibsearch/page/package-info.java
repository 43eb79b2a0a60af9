/** The page: one immutable {@link fibsearch.page.State}, and a small class for each part that shows it. */
package fibsearch.page;
