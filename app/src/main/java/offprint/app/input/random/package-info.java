/** The constants of a random number generator. */
@NullMarked
package offprint.app.input.random;

import org.jspecify.annotations.NullMarked;
