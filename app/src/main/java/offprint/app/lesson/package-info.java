/** The contract between a lesson and the site: the fields that it takes, and the outcome that it gives. */
@NullMarked
package offprint.app.lesson;

import org.jspecify.annotations.NullMarked;
