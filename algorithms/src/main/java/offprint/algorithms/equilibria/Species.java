package offprint.algorithms.equilibria;

/**
 * A complex of p A and q B. Its formation constant is β = k × 10^pot, and it is k that is varied, as in the original:
 * unlike log β, k can reach zero, which is how the data say that a complex is absent.
 */
public record Species(int p, int q, double k, int pot) {
    public static final int MOST = 10;

    /** With k between 0.1 and 1. */
    public static Species guessed(int p, int q, double logBeta) {
        int pot = (int) Math.floor(logBeta) + 1;
        return new Species(p, q, StrictMath.pow(10, logBeta - pot), pot);
    }

    /** Whether a complex can have these numbers. With no A and one B it would be free B itself. */
    public static boolean isPossible(double p, double q) {
        return p == Math.rint(p) && q == Math.rint(q) && Math.abs(p) <= 20 && q >= 1 && q <= 20 && !(p == 0 && q == 1);
    }

    public boolean isPresent() {
        return k > 0;
    }

    public double logBeta() {
        return StrictMath.log10(k) + pot;
    }

    public boolean isSameComplex(Species other) {
        return p == other.p && q == other.q;
    }

    /** "(4,4)". */
    public String name() {
        return "(" + p + "," + q + ")";
    }

    public Species withK(double value) {
        return new Species(p, q, value, pot);
    }
}
