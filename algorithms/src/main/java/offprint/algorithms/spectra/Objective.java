package offprint.algorithms.spectra;

/** What a fit minimises: the residuals, observed less calculated transmittance, as a function of the indices. */
final class Objective {
    private final Spectrum spectrum;
    private final BandShape shape;
    private final Kernel kernel;
    private final Jacobian jacobian;
    private final double[] observed;
    private final double[] calculated;
    private final double[] residuals;

    Objective(Spectrum spectrum, BandShape shape, int bands) {
        this.spectrum = spectrum;
        this.shape = shape;
        kernel = Kernel.of(shape, spectrum.wavenumbers());
        jacobian = new Jacobian(bands, spectrum.size());
        observed = spectrum.transmittances();
        calculated = new double[spectrum.size()];
        residuals = new double[spectrum.size()];
    }

    /** Infinite at a point where the model cannot be worked out, so that such a trial ranks last. */
    double sumOfSquares(double[] x) {
        for (double index : x) {
            if (!Double.isFinite(index)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double sum = evaluate(x).sumOfSquares();
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    NormalEquations linearise(double[] x, Span moving) {
        Misfit misfit = evaluate(x);
        for (int band = moving.from(); band < moving.to(); band++) {
            jacobian.reaches(
                    band, kernel.differentiate(x, band * Indices.PER_BAND, calculated, jacobian.columns(band)));
        }
        return jacobian.normalEquations(moving, calculated, residuals, misfit);
    }

    private Misfit evaluate(double[] x) {
        kernel.transmittance(x, calculated);
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = observed[i] - calculated[i];
        }
        return Misfit.of(residuals, spectrum, new Span(0, residuals.length));
    }

    BandShape shape() {
        return shape;
    }

    int points() {
        return spectrum.size();
    }
}
