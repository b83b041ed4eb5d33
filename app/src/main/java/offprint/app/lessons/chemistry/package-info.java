/** The lesson on LETAGROP VRID as a whole. */
@NullMarked
package offprint.app.lessons.chemistry;

import org.jspecify.annotations.NullMarked;
