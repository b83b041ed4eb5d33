package offprint.algorithms.spectra;

/**
 * The Voigt profile: a Lorentzian blurred by a Gaussian. It is the real part of the Faddeeva function, which is found
 * near the centre by the rational series of J. A. C. Weideman, SIAM Journal on Numerical Analysis 31 (1994) 1497, and in the
 * wings by its asymptotic series. The error is below 1e-8 of the height.
 *
 * <p>Here it has a height of 1 and a full width of 1. The widths of its two parts come from the formula of J. J. Olivero and
 * R. L. Longbothum (1977), which makes that width exact for either pure shape, and right to 0.03% between them. One object
 * holds the latest point's values, so that a fit allocates nothing for each point.
 */
final class Voigt {
    private static final double OLIVERO = 0.5346;
    private static final double VARIANCE_PER_SQUARE_WIDTH = 1 / (8 * StrictMath.log(2));

    /** Beyond this many variances of squared distance, the asymptotic series is used. */
    private static final double WINGS = 72;

    private static final double[] ODD_FACTORIALS = {1, 3, 15, 105, 945, 10_395, 135_135};
    private static final int TERMS = 32;
    private static final double L = Math.sqrt(TERMS / Math.sqrt(2));
    private static final double[] WEIDEMAN = weideman();

    /** The profile, and its derivatives by the distance and by the Lorentzian share, at the latest point. */
    double value;

    double byDistance;
    double byShare;

    private final double gamma; // the Lorentzian's half width
    private final double variance; // the Gaussian's
    private final double varianceByShare;
    private final double peak;
    private final double peakByShare;

    /** The share is the Lorentzian part's width over the whole width, from 0 to 1. */
    Voigt(double share) {
        gamma = share / 2;
        variance = VARIANCE_PER_SQUARE_WIDTH * (1 - share) * (1 + (1 - 2 * OLIVERO) * share);
        varianceByShare = VARIANCE_PER_SQUARE_WIDTH * (-2 * OLIVERO - 2 * (1 - 2 * OLIVERO) * share);
        ofUnitArea(0);
        peak = value;
        peakByShare = byShare;
    }

    /** Works out the profile at a distance from the centre, in widths. */
    void at(double distance) {
        ofUnitArea(distance);
        value /= peak;
        byDistance /= peak;
        byShare = (byShare - value * peakByShare) / peak;
    }

    double area() {
        return 1 / peak;
    }

    double areaByShare() {
        return -peakByShare / (peak * peak);
    }

    /**
     * The profile of unit area is the real part of a function F of the complex number distance + i gamma. Blurring obeys the
     * heat equation, so its derivative by the variance is half of F''. That stays finite where the Gaussian part vanishes.
     */
    private void ofUnitArea(double x) {
        double square = x * x + gamma * gamma;
        if (square >= WINGS * variance) {
            inTheWings(x / square, -gamma / square, square > 40 * WINGS * variance ? 3 : ODD_FACTORIALS.length);
        } else {
            nearTheCentre(x);
        }
    }

    /** From the reciprocal r of the complex distance, as a series in q = variance r². */
    private void inTheWings(double re, double im, int terms) {
        double re2 = re * re - im * im;
        double im2 = 2 * re * im;
        double qRe = variance * re2;
        double qIm = variance * im2;
        double firstRe = 0;
        double firstIm = 0;
        double secondRe = 0;
        double secondIm = 0;
        for (int k = terms - 1; k >= 0; k--) {
            double next = firstRe * qRe - firstIm * qIm + ODD_FACTORIALS[k];
            firstIm = firstRe * qIm + firstIm * qRe;
            firstRe = next;
            next = secondRe * qRe - secondIm * qIm + (2 * k + 2) * ODD_FACTORIALS[k];
            secondIm = secondRe * qIm + secondIm * qRe;
            secondRe = next;
        }
        double sumRe = 1 + qRe * firstRe - qIm * firstIm;
        double sumIm = qRe * firstIm + qIm * firstRe;
        double slopeIm = -(re2 * firstRe - im2 * firstIm) / Math.PI;
        double bend = -((re2 * re - im2 * im) * secondIm + (re2 * im + im2 * re) * secondRe) / Math.PI;
        value = -(re * sumIm + im * sumRe) / Math.PI;
        byDistance = (re2 * firstIm + im2 * firstRe) / Math.PI;
        byShare = (varianceByShare * bend - slopeIm) / 2;
    }

    private void nearTheCentre(double x) {
        double scale = 1 / Math.sqrt(2 * variance);
        double below = L + gamma * scale; // L − iz is below − i across
        double across = x * scale;
        double size = below * below + across * across;
        double re = below / size;
        double im = across / size;
        double zRe = 2 * L * re - 1;
        double zIm = 2 * L * im;
        double sumRe = 0;
        double sumIm = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            double next = sumRe * zRe - sumIm * zIm + WEIDEMAN[n];
            sumIm = sumRe * zIm + sumIm * zRe;
            sumRe = next;
        }
        double innerRe = 2 * (sumRe * re - sumIm * im) + 1 / Math.sqrt(Math.PI);
        double innerIm = 2 * (sumRe * im + sumIm * re);
        value = (innerRe * re - innerIm * im) * scale / Math.sqrt(Math.PI);
        double valueIm = (innerRe * im + innerIm * re) * scale / Math.sqrt(Math.PI);
        byDistance = (gamma * valueIm - x * value) / variance;
        double slopeIm = (1 / Math.PI - x * valueIm - gamma * value) / variance;
        double bend = (gamma * slopeIm - x * byDistance - value) / variance;
        byShare = (varianceByShare * bend - slopeIm) / 2;
    }

    /** The series' coefficients are those of a Fourier cosine series. */
    private static double[] weideman() {
        int half = 2 * TERMS;
        double[] coefficients = new double[TERMS];
        for (int k = 1 - half; k < half; k++) {
            double angle = k * Math.PI / half;
            double t = L * StrictMath.tan(angle / 2);
            double f = StrictMath.exp(-t * t) * (L * L + t * t);
            for (int n = 0; n < TERMS; n++) {
                coefficients[n] += f * StrictMath.cos((n + 1) * angle) / (2 * half);
            }
        }
        return coefficients;
    }
}
