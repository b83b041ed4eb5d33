/** Reclaiming storage by reference counts, and by marking. */
@NullMarked
package offprint.algorithms.heap;

import org.jspecify.annotations.NullMarked;
