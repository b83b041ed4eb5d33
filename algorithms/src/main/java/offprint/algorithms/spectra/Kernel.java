package offprint.algorithms.spectra;

import java.util.Arrays;

/**
 * The inner loops of a fit: the envelope and its derivatives over a whole grid, in the units of {@link Indices}. The
 * formulas are those of {@link BandShape}, laid out for speed. Nothing is allocated for a point.
 */
abstract class Kernel {
    /** Where a Gauss factor is exp(−37), it is below the rounding of anything it is added to. */
    private static final double GAUSS_REACH = Math.sqrt(37);

    private static final double LEAST_ABSORBANCE = -2;
    private static final double MOST_ABSORBANCE = 10;

    final double[] grid;
    final double[] gauss;
    private final double[] scratch;

    Kernel(double[] grid) {
        this.grid = grid;
        gauss = new double[grid.length];
        scratch = new double[grid.length];
    }

    static Kernel of(BandShape shape, double[] grid, boolean bySquares) {
        return shape instanceof SumShape sum ? new SumKernel(grid, sum.cay()) : new ProductKernel(grid, bySquares);
    }

    /** Adds the band whose indices start at {@code at}. */
    abstract void addBand(double[] x, int at, double[] absorbance);

    /** Fills the band's four columns of derivatives of the residual, and returns the points that it filled. */
    abstract Span differentiate(double[] x, int at, double[] transmittance, double[][] columns);

    /** T = exp(−A), with A held in a range so that a wild trial cannot overflow. */
    final void transmittance(double[] x, double[] into) {
        Arrays.fill(into, x[x.length - 1]);
        for (int at = 0; at < x.length - 1; at += Indices.PER_BAND) {
            addBand(x, at, into);
        }
        for (int i = 0; i < into.length; i++) {
            into[i] = Math.min(Math.max(into[i], LEAST_ABSORBANCE), MOST_ABSORBANCE);
        }
        Decay.apply(into, scratch, 0, into.length);
    }

    /** Fills {@link #gauss} with exp(−index²R²) wherever that is not negligible, and returns those points. */
    final Span fillGauss(double centre, double index) {
        double reach = GAUSS_REACH / Math.abs(index);
        Span points = Span.between(grid, centre - reach, centre + reach);
        for (int i = points.from(); i < points.to(); i++) {
            double scaled = index * (grid[i] - centre);
            gauss[i] = scaled * scaled;
        }
        Decay.apply(gauss, scratch, points.from(), points.to());
        return points;
    }
}
