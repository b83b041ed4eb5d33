/** From a request to a run: settling the inputs, bounding the work, caching it, and making its permalink. */
@NullMarked
package offprint.app.run;

import org.jspecify.annotations.NullMarked;
