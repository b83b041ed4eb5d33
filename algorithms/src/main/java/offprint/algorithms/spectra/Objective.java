package offprint.algorithms.spectra;

/**
 * What a fit minimises: the residuals, observed less calculated transmittance, as a function of the indices. The model
 * is blurred by the slit before it is compared, so the data are never sharpened and their noise never magnified.
 */
final class Objective {
    /** The bulletin leaves an index where it is if its entry on the diagonal of JᵀJ is this small. */
    private static final double NO_EFFECT = 1e-10;

    /** That freezes the bands of a weak spectrum, so our own checks go further. */
    private static final double NO_EFFECT_AT_ALL = 1e-20;

    private final Spectrum spectrum;
    private final BandShape shape;
    private final Slit slit;
    private final boolean blurs;
    private final Kernel kernel;
    private final Jacobian jacobian;
    private final double[] observed;
    private final double[] residuals;

    // The model before the slit and after it. With no slit they are one array, and nothing is copied.
    private final double[] sharp;
    private final double[] calculated;
    private final double[][] sharpColumns;

    /** As the bulletin has it. */
    Objective(Spectrum spectrum, BandShape shape, int bands, Slit slit) {
        this(spectrum, shape, bands, slit, false, NO_EFFECT);
    }

    private Objective(Spectrum spectrum, BandShape shape, int bands, Slit slit, boolean bySquares, double noEffect) {
        this.spectrum = spectrum;
        this.shape = shape;
        this.slit = slit;
        blurs = slit.reach() > 0;
        double[] grid = slit.widen(spectrum);
        kernel = Kernel.of(shape, grid, bySquares);
        jacobian = new Jacobian(bands, spectrum.size(), noEffect);
        observed = spectrum.transmittances();
        residuals = new double[spectrum.size()];
        sharp = new double[grid.length];
        calculated = blurs ? new double[spectrum.size()] : sharp;
        sharpColumns = new double[blurs ? Indices.PER_BAND : 0][grid.length];
    }

    /** For our checks of a fit. A product depends on x3 and x4 only through their squares, so the derivatives may be by those. */
    static Objective forChecking(Spectrum spectrum, Envelope envelope, Slit slit, boolean bySquares) {
        return new Objective(spectrum, envelope.shape(), envelope.bands().size(), slit, bySquares, NO_EFFECT_AT_ALL);
    }

    /** The transmittance at each data point. The array is used again by the next call. */
    double[] calculated(double[] x) {
        kernel.transmittance(x, sharp);
        if (blurs) {
            slit.blur(sharp, new Span(0, sharp.length), calculated);
        }
        return calculated;
    }

    /** Infinite at a point where the model cannot be worked out, so that such a trial ranks last. */
    double sumOfSquares(double[] x) {
        for (double index : x) {
            if (!Double.isFinite(index)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double sum = evaluate(x);
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    NormalEquations linearise(double[] x, Span moving) {
        Misfit misfit = misfit(x);
        for (int band = moving.from(); band < moving.to(); band++) {
            jacobian.reaches(band, differentiate(x, band * Indices.PER_BAND, jacobian.columns(band)));
        }
        return jacobian.normalEquations(moving, calculated, residuals, misfit);
    }

    Misfit misfit(double[] x) {
        evaluate(x);
        return Misfit.of(residuals, spectrum, new Span(0, points()));
    }

    /** What the log says of the point just linearised. Program XII's leaves out the first three points and the last two. */
    Misfit logged(NormalEquations equations) {
        return blurs ? Misfit.of(residuals, spectrum, new Span(3, points() - 2)) : equations.misfit();
    }

    BandShape shape() {
        return shape;
    }

    private int points() {
        return spectrum.size();
    }

    private double evaluate(double[] x) {
        double[] model = calculated(x);
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = observed[i] - model[i];
            sum += residuals[i] * residuals[i];
        }
        return sum;
    }

    private Span differentiate(double[] x, int at, double[][] columns) {
        if (!blurs) {
            return kernel.differentiate(x, at, sharp, columns);
        }
        Span known = kernel.differentiate(x, at, sharp, sharpColumns);
        Span reached = known;
        for (int k = 0; k < Indices.PER_BAND; k++) {
            reached = slit.blur(sharpColumns[k], known, columns[k]);
        }
        return reached;
    }
}
