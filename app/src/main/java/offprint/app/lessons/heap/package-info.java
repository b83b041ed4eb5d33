/** The lesson on reclaiming storage. */
@NullMarked
package offprint.app.lessons.heap;

import org.jspecify.annotations.NullMarked;
