/** From text to rows of cells, and what their columns are for. */
@NullMarked
package offprint.app.input.tables;

import org.jspecify.annotations.NullMarked;
