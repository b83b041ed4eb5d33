/** The pages of worksheets: for their hosts, readers, rooms and students. */
@NullMarked
package offprint.app.web.worksheets;

import org.jspecify.annotations.NullMarked;
