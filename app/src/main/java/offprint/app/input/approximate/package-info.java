/** The coefficients of a polynomial or of a power series. */
@NullMarked
package offprint.app.input.approximate;

import org.jspecify.annotations.NullMarked;
