/** Reading ranked ballots, in five formats. */
@NullMarked
package offprint.app.input.ballots;

import org.jspecify.annotations.NullMarked;
