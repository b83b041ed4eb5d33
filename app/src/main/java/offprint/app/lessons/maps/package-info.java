/** The contour map that every minimiser is drawn on. */
@NullMarked
package offprint.app.lessons.maps;

import org.jspecify.annotations.NullMarked;
