/** Square matrices whose entries are kept exactly. */
@NullMarked
package offprint.app.input.matrices;

import org.jspecify.annotations.NullMarked;
