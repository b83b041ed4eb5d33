/** Titration data, and the complexes that may explain them. */
@NullMarked
package offprint.app.input.equilibria;

import org.jspecify.annotations.NullMarked;
