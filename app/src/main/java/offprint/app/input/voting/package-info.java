/** Reading ranked ballots, in five formats. */
@NullMarked
package offprint.app.input.voting;

import org.jspecify.annotations.NullMarked;
