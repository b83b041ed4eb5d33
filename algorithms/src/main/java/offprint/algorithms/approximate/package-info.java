/** Methods that stand a simple thing in for a hard one: rational approximants, splines, quadrature and root-squaring. */
@NullMarked
package offprint.algorithms.approximate;

import org.jspecify.annotations.NullMarked;
