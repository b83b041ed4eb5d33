/** The lessons that approximate a function. */
@NullMarked
package offprint.app.lessons.approximation;

import org.jspecify.annotations.NullMarked;
