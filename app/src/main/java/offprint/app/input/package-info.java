/** Bytes to text, and text to numbers and rows. Every reader gives a value or an {@link InputException}. */
@NullMarked
package offprint.app.input;

import org.jspecify.annotations.NullMarked;
