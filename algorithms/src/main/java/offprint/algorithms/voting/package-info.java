/** Counting ranked ballots. */
@NullMarked
package offprint.algorithms.voting;

import org.jspecify.annotations.NullMarked;
