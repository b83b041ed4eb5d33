/** Everything that is written and not computed: prose, presets, printed figures, errata and source listings. */
@NullMarked
package offprint.app.content;

import org.jspecify.annotations.NullMarked;
