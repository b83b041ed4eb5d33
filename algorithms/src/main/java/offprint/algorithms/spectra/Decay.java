package offprint.algorithms.spectra;

/**
 * exp(−t) over a stretch of an array, where a fit spends most of its time. A library's exponential is a call for each
 * point. This is only sums and products, in loops short enough for the compiler to run on several points at once, and
 * it gives the same bits on every machine.
 *
 * <p>It finds e = exp(−t/64) − 1 from nine terms of the series, then squares 1 + e six times. Leaving the 1 out until
 * the end keeps the small digits. For t from −2 to 37 the error is below 2e-15, of the result or of 1 if that is larger.
 */
final class Decay {
    private Decay() {}

    /** Replaces each t with exp(−t). The scratch array is overwritten over the same stretch. */
    static void apply(double[] t, double[] scratch, int from, int to) {
        for (int i = from; i < to; i++) {
            t[i] *= -1.0 / 64;
        }
        for (int i = from; i < to; i++) {
            double y = t[i];
            scratch[i] = 1.0 / 120 + y * (1.0 / 720 + y * (1.0 / 5040 + y * (1.0 / 40_320 + y * (1.0 / 362_880))));
        }
        for (int i = from; i < to; i++) {
            double y = t[i];
            t[i] = y * (1 + y * (1.0 / 2 + y * (1.0 / 6 + y * (1.0 / 24 + y * scratch[i]))));
        }
        for (int i = from; i < to; i++) {
            t[i] = square(square(square(t[i])));
        }
        for (int i = from; i < to; i++) {
            t[i] = 1 + square(square(square(t[i])));
        }
    }

    /** (1 + e)² − 1. */
    private static double square(double e) {
        return e * (2 + e);
    }
}
