/** Reading complex intervals. */
@NullMarked
package offprint.app.input.interval;

import org.jspecify.annotations.NullMarked;
