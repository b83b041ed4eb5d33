/** Questions that the site marks: drawing a variant from a seed, and marking an answer by a real run. Nothing here is stored. */
@NullMarked
package offprint.app.questions;

import org.jspecify.annotations.NullMarked;
