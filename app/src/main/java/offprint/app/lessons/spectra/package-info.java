/** Lessons on the infrared bulletin, and the fields and figures that they share. */
@NullMarked
package offprint.app.lessons.spectra;

import org.jspecify.annotations.NullMarked;
