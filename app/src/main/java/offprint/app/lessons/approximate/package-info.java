/** The lessons that approximate a function. */
@NullMarked
package offprint.app.lessons.approximate;

import org.jspecify.annotations.NullMarked;
