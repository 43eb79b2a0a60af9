/** The JavaScript library, and the browser's stand-in for {@link fibsearch.common.Host}. */
package fibsearch.js;
