/** Scripts of commands for a heap of lists. */
@NullMarked
package offprint.app.input.heap;

import org.jspecify.annotations.NullMarked;
