package offprint.algorithms.spectra;

import java.util.Arrays;

/** The loops for x1·C + x5·G, where C = 1/(1 + x3²R²) and G = exp(−k²x3²R²). The Cauchy wings reach every point. */
final class SumKernel extends Kernel {
    private final double cay;

    SumKernel(double[] grid, double cay) {
        super(grid);
        this.cay = cay;
    }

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
            double s = 2 * transmittance[i] * r * x3 * (height * cauchy * cauchy + cay * cay * x5 * gauss[i]);
            byHeight[i] = transmittance[i] * cauchy;
            byCentre[i] = s * x3;
            byX3[i] = -s * r;
            byX5[i] = transmittance[i] * gauss[i];
        }
        return new Span(0, grid.length);
    }
}
