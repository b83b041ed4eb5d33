/** The database: the only state that the site keeps. */
@NullMarked
package offprint.app.store;

import org.jspecify.annotations.NullMarked;
