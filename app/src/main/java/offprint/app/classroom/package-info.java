/** Live elections: their terms, their ballots, and the lessons that count them. */
@NullMarked
package offprint.app.classroom;

import org.jspecify.annotations.NullMarked;
