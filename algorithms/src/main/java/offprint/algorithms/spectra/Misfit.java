package offprint.algorithms.spectra;

/**
 * How far a model lies from the data, in transmittance.
 *
 * @param sumOfSquares the original's FS
 * @param largest the size of the worst residual (FM)
 * @param largestAt its wavenumber, the highest on a tie (WFM)
 */
public record Misfit(double sumOfSquares, double largest, double largestAt) {
    static Misfit of(double[] residuals, Spectrum spectrum, Span points) {
        double sum = 0;
        int worst = points.from();
        for (int i = points.from(); i < points.to(); i++) {
            sum += residuals[i] * residuals[i];
            if (Math.abs(residuals[i]) > Math.abs(residuals[worst])) {
                worst = i;
            }
        }
        return new Misfit(sum, Math.abs(residuals[worst]), spectrum.wavenumber(worst));
    }
}
