/** Keys to sort. */
@NullMarked
package offprint.app.input.keys;

import org.jspecify.annotations.NullMarked;
