/**
 * The chemistry of LETAGROP VRID: finding which complexes AₚB_q form in a solution, and how strongly, from titrations.
 * A complex has the concentration β·aᵖ·b^q, where a and b are the free concentrations.
 */
@NullMarked
package offprint.algorithms.equilibria;

import org.jspecify.annotations.NullMarked;
