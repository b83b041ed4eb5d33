/** Ways to find the lowest point of a function of several variables. */
@NullMarked
package offprint.algorithms.minimise;

import org.jspecify.annotations.NullMarked;
