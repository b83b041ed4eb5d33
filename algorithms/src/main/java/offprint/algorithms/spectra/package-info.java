/**
 * J. Pitha and R. N. Jones, Computer Programs for Infrared Spectrophotometry, Volume II, National Research Council of
 * Canada Bulletin 12 (1968). Wavenumbers are in cm⁻¹ and run from high to low.
 */
@NullMarked
package offprint.algorithms.spectra;

import org.jspecify.annotations.NullMarked;
