/** Numbers and phrases as a reader should see them. */
@NullMarked
package offprint.app.wording;

import org.jspecify.annotations.NullMarked;
