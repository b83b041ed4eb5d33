/** Numbers, lists and formulas, as people and other programs write them. */
@NullMarked
package offprint.app.input.notation;

import org.jspecify.annotations.NullMarked;
