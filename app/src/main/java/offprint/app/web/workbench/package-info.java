/** A lesson’s page: its form and result, reruns, downloads, comparisons and sweeps. */
@NullMarked
package offprint.app.web.workbench;

import org.jspecify.annotations.NullMarked;
