/** Elimination in whole numbers, and in decimals of a chosen length. */
@NullMarked
package offprint.algorithms.exact;

import org.jspecify.annotations.NullMarked;
