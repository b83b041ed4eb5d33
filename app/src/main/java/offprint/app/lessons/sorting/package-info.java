/** The lesson on sorting. */
@NullMarked
package offprint.app.lessons.sorting;

import org.jspecify.annotations.NullMarked;
