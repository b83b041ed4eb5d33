/** Lessons on clusters and their trees. */
@NullMarked
package offprint.app.lessons.clustering;

import org.jspecify.annotations.NullMarked;
