/** Typed formulas, and the points at which they are evaluated. */
@NullMarked
package offprint.app.input.formulas;

import org.jspecify.annotations.NullMarked;
