/** Figures as data, in a few general kinds. Nothing here knows about any one lesson, or about colours. */
@NullMarked
package offprint.app.lesson.figure;

import org.jspecify.annotations.NullMarked;
