/** The lessons on special functions. */
@NullMarked
package offprint.app.lessons.special;

import org.jspecify.annotations.NullMarked;
