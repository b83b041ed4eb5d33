/** Reading trees, and the matrices and points that trees are made from. */
@NullMarked
package offprint.app.input.clustering;

import org.jspecify.annotations.NullMarked;
