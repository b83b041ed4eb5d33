/** The lesson on LETAGROP VRID as a whole. */
@NullMarked
package offprint.app.lessons.equilibria;

import org.jspecify.annotations.NullMarked;
