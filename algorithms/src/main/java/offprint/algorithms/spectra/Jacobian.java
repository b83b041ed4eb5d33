package offprint.algorithms.spectra;

/**
 * The matrix J of the derivatives of every residual by every parameter. It
 * has a row for each point of the spectrum, and four columns for each band.
 *
 * <p>J is sparse. A band's columns count as zero outside its support, the
 * points that the band reaches. So two bands that do not overlap cost
 * nothing in JᵀJ.
 */
final class Jacobian {
    private static final int PER_BAND = Indices.PER_BAND;

    /** The derivatives, by band, then by parameter, then by point. */
    private final double[][][] columns;

    private final Span[] support;

    /** A parameter with no more than this on JᵀJ's diagonal stays put. */
    private final double noEffect;

    /**
     * Returns the normal equations, JᵀJ and Jᵀf, for the moving bands and
     * then the baseline. JᵀJ is symmetric, so only its lower triangle is
     * formed.
     *
     * @param byBaseline the baseline's own column of J
     * @param residuals the vector f
     */
    NormalEquations normalEquations(Span moving, double[] byBaseline, double[] residuals, Misfit misfit) {
        int baseline = PER_BAND * moving.size(); // the last row
        double[][] jtj = new double[baseline + 1][];
        for (int row = 0; row <= baseline; row++) {
            jtj[row] = new double[row + 1];
        }
        double[] jtf = new double[baseline + 1];

        for (int band = moving.from(); band < moving.to(); band++) {
            double[][] own = columns[band];
            int row = PER_BAND * (band - moving.from());
            // A 4 × 4 block for this band with each band up to itself.
            for (int other = moving.from(); other <= band; other++) {
                int column = PER_BAND * (other - moving.from());
                Span shared = support[band].overlap(support[other]);
                for (int k = 0; k < PER_BAND; k++) {
                    dotProducts(own[k], columns[other], shared, jtj[row + k], column);
                }
            }
            // This band with the baseline, and with the residuals.
            dotProducts(byBaseline, own, support[band], jtj[baseline], row);
            dotProducts(residuals, own, support[band], jtf, row);
        }

        // The baseline reaches every point.
        for (int i = 0; i < residuals.length; i++) {
            jtj[baseline][baseline] += byBaseline[i] * byBaseline[i];
            jtf[baseline] += byBaseline[i] * residuals[i];
        }
        return new NormalEquations(moving, misfit, jtj, jtf, noEffect);
    }

    /**
     * Writes the dot products of a vector with a band's four columns into a
     * row, from position {@code at}. A row of the triangle may have room for
     * fewer. The four sums share one loop, so the vector is read only once.
     */
    private static void dotProducts(double[] vector, double[][] band, Span points, double[] row, int at) {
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
        double[] sums = {sum0, sum1, sum2, sum3};
        int room = Math.min(PER_BAND, row.length - at);
        System.arraycopy(sums, 0, row, at, room);
    }

    /** Returns a band's four columns, for the caller to fill in. */
    double[][] columns(int band) {
        return columns[band];
    }

    /** Records the points at which a band's columns were filled in. */
    void setSupport(int band, Span points) {
        support[band] = points;
    }

    Jacobian(int bands, int points, double noEffect) {
        this.noEffect = noEffect;
        columns = new double[bands][PER_BAND][points];
        support = new Span[bands];
    }
}
