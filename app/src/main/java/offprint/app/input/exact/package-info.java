/** Square matrices whose entries are kept exactly. */
@NullMarked
package offprint.app.input.exact;

import org.jspecify.annotations.NullMarked;
