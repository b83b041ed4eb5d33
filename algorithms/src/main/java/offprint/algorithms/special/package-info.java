/** The gamma function, and Mathieu's functions. */
@NullMarked
package offprint.algorithms.special;

import org.jspecify.annotations.NullMarked;
