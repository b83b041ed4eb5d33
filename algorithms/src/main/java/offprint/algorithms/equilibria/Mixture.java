package offprint.algorithms.equilibria;

import java.util.List;
import java.util.stream.IntStream;

/** A set of complexes in solution. Given the total B and the free a, it finds the free b that balances the books. */
public final class Mixture {
    private static final double LN_10 = StrictMath.log(10);
    private static final int MOST_ROUNDS = 100;

    private final List<Species> species;
    private final double[] lnBeta;

    public Mixture(List<Species> species) {
        this.species = List.copyOf(species);
        lnBeta = species.stream()
                .mapToDouble(each -> each.isPresent() ? LN_10 * each.logBeta() : Double.NEGATIVE_INFINITY)
                .toArray();
    }

    /** The share of B that is in each complex. The rest is free. */
    public double[] shares(double total, double logA) {
        return shares(StrictMath.log(total), LN_10 * logA, new double[species.size()]);
    }

    /** The bound A for each B. */
    public double z(double total, double logA) {
        return z(shares(total, logA));
    }

    /** Calculated less measured Z at every point, before any offset. */
    double[] residuals(Titration data) {
        double[] residuals = new double[data.points().size()];
        double[] shares = new double[species.size()];
        double total = Double.NaN;
        double lnTotal = 0;
        for (int i = 0; i < residuals.length; i++) {
            Titration.Point point = data.points().get(i);
            if (point.total() != total) {
                total = point.total();
                lnTotal = StrictMath.log(total);
            }
            residuals[i] = z(shares(lnTotal, LN_10 * point.logA(), shares)) - point.z();
        }
        return residuals;
    }

    /** The shares at a trial ln b, which add up to 1 with the free b's only at the balance. */
    double[] sharesAt(Titration.Point point, double lnB) {
        return IntStream.range(0, lnBeta.length)
                .mapToDouble(s -> species.get(s).q()
                        * StrictMath.exp(lnBeta[s]
                                + species.get(s).p() * LN_10 * point.logA()
                                + species.get(s).q() * lnB)
                        / point.total())
                .toArray();
    }

    double z(double[] shares) {
        double bound = 0;
        for (int s = 0; s < shares.length; s++) {
            bound += shares[s] * species.get(s).p() / species.get(s).q();
        }
        return bound;
    }

    /**
     * No complex can hold more than all of B, which caps b. At that cap nothing overflows, and the balance becomes a
     * polynomial in t = b / cap with its root just below 1. It is convex, so Newton's method falls to it from above.
     */
    private double[] shares(double lnTotal, double lnA, double[] shares) {
        double lnCap = lnTotal;
        for (int s = 0; s < shares.length; s++) {
            shares[s] = lnBeta[s] + species.get(s).p() * lnA - lnTotal;
            lnCap = Math.min(lnCap, -shares[s] / species.get(s).q());
        }
        for (int s = 0; s < shares.length; s++) {
            shares[s] = species.get(s).q()
                    * StrictMath.exp(shares[s] + species.get(s).q() * lnCap);
        }
        double free = lnCap == lnTotal ? 1 : StrictMath.exp(lnCap - lnTotal);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double sum = free;
            double slope = free;
            for (int s = 0; s < shares.length; s++) {
                sum += shares[s];
                slope += species.get(s).q() * shares[s];
            }
            if (!(sum - 1 > 1e-14)) {
                break;
            }
            double t = 1 - (sum - 1) / slope;
            free *= t;
            for (int s = 0; s < shares.length; s++) {
                for (int power = species.get(s).q(); power > 0; power--) {
                    shares[s] *= t;
                }
            }
        }
        return shares;
    }
}
