/** The lessons that minimise a typed formula. */
@NullMarked
package offprint.app.lessons.minimise;

import org.jspecify.annotations.NullMarked;
