package offprint.algorithms.spectra;

/**
 * The tuned form of the plain formula in {@link ProductShape}, and the one
 * that a fit runs. A band is x1·C·G, where C = 1/(1 + x3²R²) and
 * G = exp(−x4²R²). It is worked out for a whole grid at once, and only where
 * G is not negligible.
 */
final class ProductKernel extends Kernel {
    /**
     * Whether the derivatives are by x3² and x4². Unlike those by x3 and x4,
     * they do not vanish at a pure shape.
     */
    private final boolean bySquares;

    /** Adds one band's absorbance at each point of the grid. */
    @Override
    void addBand(double[] x, int at, double[] absorbance) {
        double height = x[at + Indices.HEIGHT];
        double centre = x[at + Indices.CENTRE];
        double x3 = x[at + Indices.X3];
        Span points = fillGauss(centre, x[at + Indices.FOURTH]);
        for (int i = points.from(); i < points.to(); i++) {
            double scaled = x3 * (grid[i] - centre);
            absorbance[i] += height * gauss[i] / (1 + scaled * scaled);
        }
    }

    /** Fills in each residual's derivatives by the band's four indices. */
    @Override
    Span differentiate(double[] x, int at, double[] transmittance, double[][] columns) {
        double height = x[at + Indices.HEIGHT];
        double centre = x[at + Indices.CENTRE];
        double x3 = x[at + Indices.X3];
        double x4 = x[at + Indices.FOURTH];
        double[] byHeight = columns[Indices.HEIGHT];
        double[] byCentre = columns[Indices.CENTRE];
        double[] byX3 = columns[Indices.X3];
        double[] byX4 = columns[Indices.FOURTH];
        double alongX3 = bySquares ? 0.5 : x3;
        double alongX4 = bySquares ? 0.5 : x4;
        Span points = fillGauss(centre, x4);
        for (int i = points.from(); i < points.to(); i++) {
            double r = grid[i] - centre;
            double cauchy = 1 / (1 + x3 * x3 * r * r);
            byHeight[i] = transmittance[i] * cauchy * gauss[i];
            double s = 2 * height * byHeight[i] * r;
            byCentre[i] = s * (x4 * x4 + x3 * x3 * cauchy);
            byX3[i] = -s * r * alongX3 * cauchy;
            byX4[i] = -s * r * alongX4;
        }
        return points;
    }

    ProductKernel(double[] grid, boolean bySquares) {
        super(grid);
        this.bySquares = bySquares;
    }
}
