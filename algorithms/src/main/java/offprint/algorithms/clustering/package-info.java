/** Hierarchical clusters and the drawing of their trees. Objects are numbered from 0. */
@NullMarked
package offprint.algorithms.clustering;

import org.jspecify.annotations.NullMarked;
