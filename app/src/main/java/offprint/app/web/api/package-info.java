/** The JSON API and its description. */
@NullMarked
package offprint.app.web.api;

import org.jspecify.annotations.NullMarked;
