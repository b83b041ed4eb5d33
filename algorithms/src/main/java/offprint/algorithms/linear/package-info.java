/** Linear equations. */
@NullMarked
package offprint.algorithms.linear;

import org.jspecify.annotations.NullMarked;
