/** The Remarks on Algorithm 266, Communications of the ACM 9 (1966). */
@NullMarked
package offprint.algorithms.random;

import org.jspecify.annotations.NullMarked;
