/** The pages of a live election, for its host and its voters. */
@NullMarked
package offprint.app.web.polls;

import org.jspecify.annotations.NullMarked;
