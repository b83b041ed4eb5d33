/** Lessons on counting ranked ballots. */
@NullMarked
package offprint.app.lessons.voting;

import org.jspecify.annotations.NullMarked;
