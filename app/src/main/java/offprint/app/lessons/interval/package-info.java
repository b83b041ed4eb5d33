/** The lesson on interval arithmetic. */
@NullMarked
package offprint.app.lessons.interval;

import org.jspecify.annotations.NullMarked;
