/** Scripts of commands for a heap of lists. */
@NullMarked
package offprint.app.input.scripts;

import org.jspecify.annotations.NullMarked;
