/** The lessons on elimination. */
@NullMarked
package offprint.app.lessons.matrices;

import org.jspecify.annotations.NullMarked;
