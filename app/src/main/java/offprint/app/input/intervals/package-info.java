/** Reading complex intervals. */
@NullMarked
package offprint.app.input.intervals;

import org.jspecify.annotations.NullMarked;
