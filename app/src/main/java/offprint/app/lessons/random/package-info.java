/** The lesson on pseudo-random numbers. */
@NullMarked
package offprint.app.lessons.random;

import org.jspecify.annotations.NullMarked;
