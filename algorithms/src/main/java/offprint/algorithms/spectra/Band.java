package offprint.algorithms.spectra;

/**
 * The four numbers, or indices, that describe one absorption band. What the last two mean depends on its shape.
 *
 * @param height x1, in absorbance
 * @param centre x2, in cm⁻¹
 * @param x3 the Cauchy width index: the larger, the narrower
 * @param fourth for a product, x4, the Gauss width index; for a sum, x5, the height of the Gauss part
 */
public record Band(double height, double centre, double x3, double fourth) {}
