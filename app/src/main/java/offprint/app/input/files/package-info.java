/** From the bytes of an upload to text: encodings and workbooks. */
@NullMarked
package offprint.app.input.files;

import org.jspecify.annotations.NullMarked;
