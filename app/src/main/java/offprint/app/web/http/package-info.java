/** What every route shares: reading a request, admitting it, rendering a reply, assets and errors. */
@NullMarked
package offprint.app.web.http;

import org.jspecify.annotations.NullMarked;
