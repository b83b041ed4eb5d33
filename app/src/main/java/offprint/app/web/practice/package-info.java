/** Questions on a lesson's page and in the API. Every request brings all its answers, so nothing is stored. */
@NullMarked
package offprint.app.web.practice;

import org.jspecify.annotations.NullMarked;
