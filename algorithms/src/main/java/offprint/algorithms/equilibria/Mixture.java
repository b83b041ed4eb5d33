package offprint.algorithms.equilibria;

import java.util.List;

/**
 * A solution in which A and B join to form a given set of complexes. With
 * a and b the free concentrations, the complex of p A and q B has the
 * concentration β·aᵖ·b^q (the law of mass action). Given a and the total
 * of B, this finds the b at which all the forms of B add up to that total
 * (the mass balance).
 */
public final class Mixture {
    private static final double LN_10 = StrictMath.log(10);
    private static final int MOST_ITERATIONS = 100;
    private static final double TOLERANCE = 1e-14;

    // For each complex: its numbers of A and of B, and ln β.
    private final int[] p;
    private final int[] q;
    private final double[] lnBeta;

    /** Returns Z, the mean number of A that are bound to each B. */
    public double z(double total, double logA) {
        return z(shares(total, logA));
    }

    /** Returns the share of B in each complex. The rest of B is free. */
    public double[] shares(double total, double logA) {
        double[] shares = new double[q.length];
        solveMassBalance(StrictMath.log(total), LN_10 * logA, shares);
        return shares;
    }

    /**
     * Fills in the share of B in each complex, by Newton's method.
     *
     * <p>No complex can hold more than all of B, which caps b. At that cap
     * nothing overflows, and the balance becomes a polynomial in b / cap
     * with its root just below 1. It is convex, so Newton's method falls
     * to the root from above.
     */
    private void solveMassBalance(double lnTotal, double lnA, double[] shares) {
        // @start region=mass-balance
        // Start with b at its cap. Until then, shares holds logarithms.
        double lnCap = lnTotal;
        for (int s = 0; s < shares.length; s++) {
            shares[s] = lnBeta[s] + p[s] * lnA - lnTotal;
            lnCap = Math.min(lnCap, -shares[s] / q[s]);
        }
        for (int s = 0; s < shares.length; s++) {
            shares[s] = q[s] * StrictMath.exp(shares[s] + q[s] * lnCap);
        }
        double free = lnCap == lnTotal ? 1 : StrictMath.exp(lnCap - lnTotal);

        // Lower b until the shares, with the free B, add up to 1.
        for (int n = 0; n < MOST_ITERATIONS; n++) {
            double sum = free;
            double slope = free;
            for (int s = 0; s < shares.length; s++) {
                sum += shares[s];
                slope += q[s] * shares[s];
            }
            if (!(sum - 1 > TOLERANCE)) {
                break;
            }
            // Newton's step multiplies b by t, and so a share by t^q.
            double t = 1 - (sum - 1) / slope;
            free *= t;
            for (int s = 0; s < shares.length; s++) {
                for (int power = 0; power < q[s]; power++) {
                    shares[s] *= t;
                }
            }
        }
        // @end
    }

    /** Returns Z from the shares: a complex binds p/q A for each B. */
    double z(double[] shares) {
        double bound = 0;
        for (int s = 0; s < shares.length; s++) {
            bound += shares[s] * p[s] / q[s];
        }
        return bound;
    }

    /** Returns calculated less measured Z at each point, with no offset. */
    double[] residuals(Titration data) {
        double[] residuals = new double[data.points().size()];
        double[] shares = new double[q.length];
        double total = Double.NaN;
        double lnTotal = 0;
        // @start region=residuals
        for (int i = 0; i < residuals.length; i++) {
            Titration.Point point = data.points().get(i);
            if (point.total() != total) { // it seldom changes
                total = point.total();
                lnTotal = StrictMath.log(total);
            }
            solveMassBalance(lnTotal, LN_10 * point.logA(), shares);
            residuals[i] = z(shares) - point.z();
        }
        // @end
        return residuals;
    }

    /**
     * Returns the share of B in each complex at a trial ln b. Only at the
     * balance do these and the share of free B add up to 1.
     */
    double[] sharesAt(Titration.Point point, double lnB) {
        double[] shares = new double[q.length];
        for (int s = 0; s < shares.length; s++) {
            double lnAp = p[s] * LN_10 * point.logA();
            double complex = StrictMath.exp(lnBeta[s] + lnAp + q[s] * lnB);
            shares[s] = q[s] * complex / point.total();
        }
        return shares;
    }

    /** Mixes these complexes. One that is absent has β = 0. */
    public Mixture(List<Species> species) {
        p = new int[species.size()];
        q = new int[species.size()];
        lnBeta = new double[species.size()];
        for (int s = 0; s < lnBeta.length; s++) {
            Species complex = species.get(s);
            p[s] = complex.p();
            q[s] = complex.q();
            lnBeta[s] = complex.isPresent() ? LN_10 * complex.logBeta() : Double.NEGATIVE_INFINITY;
        }
    }
}
