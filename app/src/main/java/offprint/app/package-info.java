/** The site. Dependencies between its packages point one way, as docs/architecture.md lists them. */
@NullMarked
package offprint.app;

import org.jspecify.annotations.NullMarked;
