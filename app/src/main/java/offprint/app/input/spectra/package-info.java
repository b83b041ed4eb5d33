/** Reading spectra from JCAMP-DX, card decks and tables, and reading lists of bands. */
@NullMarked
package offprint.app.input.spectra;

import org.jspecify.annotations.NullMarked;
