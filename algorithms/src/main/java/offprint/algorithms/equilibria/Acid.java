package offprint.algorithms.equilibria;

import java.util.List;

/**
 * A weak acid, or the acid that a weak base becomes when it holds every
 * proton that it can.
 */
public final class Acid {
    static final double LN10 = StrictMath.log(10);

    private final List<Double> pKa;
    private final double[] ka;
    private final double concentration;

    /** Returns the share of molecules that have lost 0, 1, 2… protons. */
    public double[] shares(double ph) {
        // Each form is Ka/[H⁺] times as common as the one before it.
        double h = tenTo(-ph);
        double[] shares = new double[protons() + 1];
        shares[0] = 1;
        double total = 1;
        for (int j = 1; j < shares.length; j++) {
            shares[j] = shares[j - 1] * ka[j - 1] / h;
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

    /** Returns one for each proton, rising. */
    public List<Double> pKa() {
        return pKa;
    }

    /** Returns the mol/L before any titrant is added. */
    public double concentration() {
        return concentration;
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

    Acid(List<Double> pKa, double concentration) {
        this.pKa = pKa.stream().sorted().toList();
        this.ka = this.pKa.stream().mapToDouble(each -> tenTo(-each)).toArray();
        this.concentration = concentration;
    }
}
