/** Keys to sort. */
@NullMarked
package offprint.app.input.sorting;

import org.jspecify.annotations.NullMarked;
