/** Arithmetic on ranges of numbers, rounded outward so that the true answer stays inside. */
@NullMarked
package offprint.algorithms.interval;

import org.jspecify.annotations.NullMarked;
