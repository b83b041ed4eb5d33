/** The published methods. Each is pure: arguments in, an immutable result out, with the trace of how it got there. */
@NullMarked
package offprint.algorithms;

import org.jspecify.annotations.NullMarked;
