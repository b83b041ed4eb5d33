package offprint.algorithms.equilibria;

import java.util.List;

/**
 * A weak acid, or the acid that a weak base becomes when it holds every
 * proton that it can.
 *
 * @param pKa one for each proton, rising
 * @param concentration in mol/L, before any titrant is added
 */
public record Acid(List<Double> pKa, double concentration) {
    static final double LN10 = StrictMath.log(10);

    /** Returns the share of molecules that have lost 0, 1, 2… protons. */
    public double[] shares(double ph) {
        // Each form is Ka/[H⁺] times as common as the one before it.
        double[] shares = new double[protons() + 1];
        shares[0] = 1;
        double total = 1;
        for (int j = 1; j < shares.length; j++) {
            shares[j] = shares[j - 1] * tenTo(ph - pKa.get(j - 1));
            total += shares[j];
        }
        for (int j = 0; j < shares.length; j++) {
            shares[j] /= total;
        }
        return shares;
    }

    /** Returns m, the mean number of protons that a molecule has lost. */
    public double lost(double ph) {
        return mean(shares(ph));
    }

    public int protons() {
        return pKa.size();
    }

    static double mean(double[] shares) {
        double mean = 0;
        for (int j = 1; j < shares.length; j++) {
            mean += j * shares[j];
        }
        return mean;
    }

    /** Returns the variance of the number lost, which is dm/dpH ÷ ln 10. */
    static double variance(double[] shares) {
        double mean = mean(shares);
        double variance = 0;
        for (int j = 0; j < shares.length; j++) {
            variance += (j - mean) * (j - mean) * shares[j];
        }
        return variance;
    }

    static double tenTo(double power) {
        return StrictMath.exp(LN10 * power);
    }

    public Acid {
        pKa = pKa.stream().sorted().toList();
    }
}
