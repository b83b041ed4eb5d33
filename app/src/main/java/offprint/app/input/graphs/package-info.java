/** Graphs, as lists of edges. */
@NullMarked
package offprint.app.input.graphs;

import org.jspecify.annotations.NullMarked;
