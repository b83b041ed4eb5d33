/** Standing in for a function by a simpler one. */
@NullMarked
package offprint.algorithms.approximate;

import org.jspecify.annotations.NullMarked;
