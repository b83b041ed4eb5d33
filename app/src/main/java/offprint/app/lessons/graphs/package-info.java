/** The lesson on spanning trees. */
@NullMarked
package offprint.app.lessons.graphs;

import org.jspecify.annotations.NullMarked;
