/** The pages that span the lessons: the catalogue and the reference pages. */
@NullMarked
package offprint.app.web.pages;

import org.jspecify.annotations.NullMarked;
