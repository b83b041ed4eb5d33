/**
 * One formula language. A text is parsed once into a tree, which gives values, gradients, series, posynomial terms and
 * TeX. All of it uses {@link StrictMath}, so a result is the same on every machine.
 */
@NullMarked
package offprint.algorithms.formula;

import org.jspecify.annotations.NullMarked;
