/** Counting and listing the spanning trees of a graph. */
@NullMarked
package offprint.algorithms.graphs;

import org.jspecify.annotations.NullMarked;
