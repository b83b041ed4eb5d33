package offprint.algorithms.spectra;

/**
 * The objective function of a fit: the sum of the squared residuals, where a
 * residual is the observed less the calculated transmittance at one point.
 * Its argument x holds the parameters, laid out as {@link Indices} says.
 *
 * <p>The model is blurred by the slit before it is compared, so the data are
 * never sharpened and their noise is never magnified.
 */
final class Objective {
    /**
     * The entry on the diagonal of JᵀJ at or below which the bulletin leaves
     * a parameter where it is.
     */
    private static final double NO_EFFECT = 1e-10;

    /**
     * The lower limit that our own checks use, because the bulletin's
     * freezes the bands of a weak spectrum.
     */
    private static final double NO_EFFECT_AT_ALL = 1e-20;

    private final Spectrum spectrum;
    private final BandShape shape;
    private final Slit slit;
    private final boolean blurs;
    private final Kernel kernel;
    private final Jacobian jacobian;
    private final double[] observed;
    private final double[] residuals;

    // The model before the slit and after it. With no slit they are one
    // array, and nothing is copied.
    private final double[] sharp;
    private final double[] calculated;

    /** One band's derivatives before the slit. */
    private final double[][] sharpColumns;

    /**
     * Returns the sum of the squared residuals at x. It is infinite where the
     * model cannot be worked out, so that such a trial ranks last.
     */
    double sumOfSquares(double[] x) {
        for (double parameter : x) {
            if (!Double.isFinite(parameter)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double sum = updateResiduals(x);
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** Works out the residuals at x, and returns the sum of their squares. */
    private double updateResiduals(double[] x) {
        // @start region=compare
        double[] model = calculated(x);
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = observed[i] - model[i];
            sum += residuals[i] * residuals[i];
        }
        // @end
        return sum;
    }

    /**
     * Returns the transmittance that the model gives at each data point, as
     * seen through the slit. The array is used again by the next call.
     */
    double[] calculated(double[] x) {
        // @start region=blur-model
        kernel.transmittance(x, sharp);
        if (blurs) {
            slit.convolve(sharp, new Span(0, sharp.length), calculated);
        }
        // @end
        return calculated;
    }

    /** Returns the normal equations at x, for the bands that may move. */
    NormalEquations linearise(double[] x, Span moving) {
        Misfit misfit = misfit(x);
        for (int band = moving.from(); band < moving.to(); band++) {
            int at = band * Indices.PER_BAND;
            Span support = differentiate(x, at, jacobian.columns(band));
            jacobian.setSupport(band, support);
        }
        // T = exp(−A), so a residual's derivative by the baseline is T.
        double[] byBaseline = calculated;
        return jacobian.normalEquations(moving, byBaseline, residuals, misfit);
    }

    /**
     * Fills in the four columns of the band whose parameters start at
     * {@code at}, and returns the points that they reach. The derivative of
     * a blurred model is the blurred derivative.
     */
    private Span differentiate(double[] x, int at, double[][] columns) {
        if (!blurs) {
            return kernel.differentiate(x, at, sharp, columns);
        }
        Span known = kernel.differentiate(x, at, sharp, sharpColumns);
        Span reached = known;
        for (int k = 0; k < Indices.PER_BAND; k++) {
            reached = slit.convolve(sharpColumns[k], known, columns[k]);
        }
        return reached;
    }

    /** Returns the sum of squares and the worst residual at x. */
    Misfit misfit(double[] x) {
        updateResiduals(x);
        return Misfit.of(residuals, spectrum, new Span(0, spectrum.size()));
    }

    /**
     * Returns the misfit that the log prints for the point just linearised.
     * Program XII's log leaves out the first three points and the last two.
     */
    Misfit misfitForLog(NormalEquations equations) {
        if (!blurs) {
            return equations.misfit();
        }
        Span inner = new Span(3, spectrum.size() - 2);
        return Misfit.of(residuals, spectrum, inner);
    }

    BandShape shape() {
        return shape;
    }

    /**
     * Returns the objective for our own checks of a fit.
     *
     * @param bySquares whether to differentiate by x3² and x4², since a
     *     product depends on x3 and x4 only through their squares
     */
    static Objective forChecking(Spectrum spectrum, Envelope envelope, Slit slit, boolean bySquares) {
        int bands = envelope.bands().size();
        return new Objective(spectrum, envelope.shape(), bands, slit, bySquares, NO_EFFECT_AT_ALL);
    }

    /** Makes the objective as the bulletin has it. */
    Objective(Spectrum spectrum, BandShape shape, int bands, Slit slit) {
        this(spectrum, shape, bands, slit, false, NO_EFFECT);
    }

    private Objective(Spectrum spectrum, BandShape shape, int bands, Slit slit, boolean bySquares, double noEffect) {
        this.spectrum = spectrum;
        this.shape = shape;
        this.slit = slit;
        blurs = slit.reach() > 0;
        double[] grid = slit.paddedGrid(spectrum);
        kernel = Kernel.of(shape, grid, bySquares);
        jacobian = new Jacobian(bands, spectrum.size(), noEffect);
        observed = spectrum.transmittances();
        residuals = new double[spectrum.size()];
        sharp = new double[grid.length];
        calculated = blurs ? new double[spectrum.size()] : sharp;
        sharpColumns = new double[blurs ? Indices.PER_BAND : 0][grid.length];
    }
}
