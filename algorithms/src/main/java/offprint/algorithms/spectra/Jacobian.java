package offprint.algorithms.spectra;

import java.util.Arrays;

/**
 * The derivatives of every residual by every index: four columns for each band. A band's columns count as zero outside
 * the points that it reaches, so two bands that do not overlap cost nothing in JᵀJ.
 */
final class Jacobian {
    private static final int WIDTH = Indices.PER_BAND;

    private final double[][][] columns;
    private final Span[] reach;
    private final double noEffect;

    Jacobian(int bands, int points, double noEffect) {
        this.noEffect = noEffect;
        columns = new double[bands][WIDTH][points];
        reach = new Span[bands];
    }

    double[][] columns(int band) {
        return columns[band];
    }

    void reaches(int band, Span points) {
        reach[band] = points;
    }

    /** Forms JᵀJ and Jᵀf for the moving bands and the baseline, whose own column is {@code byBaseline}. */
    NormalEquations normalEquations(Span moving, double[] byBaseline, double[] residuals, Misfit misfit) {
        int last = WIDTH * moving.size();
        double[][] lower = new double[last + 1][];
        Arrays.setAll(lower, row -> new double[row + 1]);
        double[] gradient = new double[last + 1];
        for (int band = moving.from(); band < moving.to(); band++) {
            int row = WIDTH * (band - moving.from());
            for (int other = moving.from(); other <= band; other++) {
                Span shared = reach[band].overlap(reach[other]);
                for (int k = 0; k < WIDTH; k++) {
                    project(columns[band][k], columns[other], shared, lower[row + k], WIDTH * (other - moving.from()));
                }
            }
            project(byBaseline, columns[band], reach[band], lower[last], row);
            project(residuals, columns[band], reach[band], gradient, row);
        }
        for (int i = 0; i < residuals.length; i++) {
            lower[last][last] += byBaseline[i] * byBaseline[i];
            gradient[last] += byBaseline[i] * residuals[i];
        }
        return new NormalEquations(moving, misfit, lower, gradient, noEffect);
    }

    /** Writes the dot products of a vector with a band's four columns, or as many as a triangular row has room for. */
    private static void project(double[] vector, double[][] band, Span points, double[] into, int at) {
        double[] column0 = band[0];
        double[] column1 = band[1];
        double[] column2 = band[2];
        double[] column3 = band[3];
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int i = points.from(); i < points.to(); i++) {
            sum0 += vector[i] * column0[i];
            sum1 += vector[i] * column1[i];
            sum2 += vector[i] * column2[i];
            sum3 += vector[i] * column3[i];
        }
        System.arraycopy(new double[] {sum0, sum1, sum2, sum3}, 0, into, at, Math.min(WIDTH, into.length - at));
    }
}
