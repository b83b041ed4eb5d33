/** Routes, pages, the API, errors and headers. Nothing here names a lesson. */
@NullMarked
package offprint.app.web;

import org.jspecify.annotations.NullMarked;
