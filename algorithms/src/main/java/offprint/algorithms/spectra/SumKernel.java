package offprint.algorithms.spectra;

import java.util.Arrays;

/**
 * The tuned form of the plain formula in {@link SumShape}, and the one that
 * a fit runs. A band is x1·C + x5·G, where C = 1/(1 + x3²R²) and
 * G = exp(−k²x3²R²). It is worked out for a whole grid at once. The Cauchy
 * wings reach every point, but G is found only where it is not negligible.
 */
final class SumKernel extends Kernel {
    /** The ratio k of the Gauss width index to the Cauchy one. */
    private final double cay;

    /** Adds one band's absorbance at each point of the grid. */
    @Override
    void addBand(double[] x, int at, double[] absorbance) {
        double height = x[at + Indices.HEIGHT];
        double centre = x[at + Indices.CENTRE];
        double x3 = x[at + Indices.X3];
        double x5 = x[at + Indices.FOURTH];
        for (int i = 0; i < grid.length; i++) {
            double scaled = x3 * (grid[i] - centre);
            absorbance[i] += height / (1 + scaled * scaled);
        }
        Span core = fillGauss(centre, cay * x3);
        for (int i = core.from(); i < core.to(); i++) {
            absorbance[i] += x5 * gauss[i];
        }
    }

    /** Fills in each residual's derivatives by the band's four indices. */
    @Override
    Span differentiate(double[] x, int at, double[] transmittance, double[][] columns) {
        double height = x[at + Indices.HEIGHT];
        double centre = x[at + Indices.CENTRE];
        double x3 = x[at + Indices.X3];
        double x5 = x[at + Indices.FOURTH];
        double[] byHeight = columns[Indices.HEIGHT];
        double[] byCentre = columns[Indices.CENTRE];
        double[] byX3 = columns[Indices.X3];
        double[] byX5 = columns[Indices.FOURTH];
        Arrays.fill(gauss, 0);
        fillGauss(centre, cay * x3);
        for (int i = 0; i < grid.length; i++) {
            double r = grid[i] - centre;
            double cauchy = 1 / (1 + x3 * x3 * r * r);
            double both = height * cauchy * cauchy + cay * cay * x5 * gauss[i];
            double s = 2 * transmittance[i] * r * x3 * both;
            byHeight[i] = transmittance[i] * cauchy;
            byCentre[i] = s * x3;
            byX3[i] = -s * r;
            byX5[i] = transmittance[i] * gauss[i];
        }
        return new Span(0, grid.length);
    }

    SumKernel(double[] grid, double cay) {
        super(grid);
        this.cay = cay;
    }
}
