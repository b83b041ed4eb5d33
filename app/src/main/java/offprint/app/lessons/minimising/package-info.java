/** The lessons that minimise a typed formula. */
@NullMarked
package offprint.app.lessons.minimising;

import org.jspecify.annotations.NullMarked;
