/** The lessons on elimination. */
@NullMarked
package offprint.app.lessons.exact;

import org.jspecify.annotations.NullMarked;
