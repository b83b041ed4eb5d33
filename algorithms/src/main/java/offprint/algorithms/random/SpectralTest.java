package offprint.algorithms.random;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Coveyou and MacPherson's spectral test. The whole vectors h for which
 * h · (1, a, a², …) is a multiple of m form a lattice, and the test is to
 * find the shortest of them. It starts from a basis of long vectors, and
 * shortens each by multiples of the others.
 */
final class SpectralTest {
    private SpectralTest() {}

    /** Returns the shortest h with two entries. */
    static List<BigInteger> inASquare(BigInteger a, BigInteger m) {
        Vector u = new Vector(m, ZERO, ZERO);
        Vector v = new Vector(a.negate(), ONE, ZERO);
        Vector h = reduce(u, v).get(0);
        return List.of(h.x, h.y);
    }

    /**
     * Returns the shortest h with three entries. Up to four dimensions,
     * this greedy reduction is known to find the very shortest.
     */
    static List<BigInteger> inACube(BigInteger a, BigInteger m) {
        List<Vector> basis = new ArrayList<>(List.of(
                new Vector(m, ZERO, ZERO),
                new Vector(a.negate(), ONE, ZERO),
                new Vector(a.pow(2).mod(m).negate(), ZERO, ONE)));
        while (true) {
            basis.sort(Comparator.comparing(Vector::square));
            List<Vector> pair = reduce(basis.get(1), basis.get(0));
            Vector h = pair.get(0);
            Vector third = shorten(basis.get(2), h, pair.get(1));
            if (!third.isShorterThan(pair.get(1))) {
                return List.of(h.x, h.y, h.z);
            }
            basis = new ArrayList<>(List.of(h, pair.get(1), third));
        }
    }

    /**
     * Returns the two shortest vectors that span the same lattice as these.
     * This is Gauss's reduction, which is Euclid's algorithm for vectors.
     */
    private static List<Vector> reduce(Vector longer, Vector shorter) {
        Vector u = longer;
        Vector v = shorter;
        // @start region=find-lines
        while (true) {
            // Take from u the multiple of v that leaves it
            // shortest.
            Vector rest = u.less(nearest(u.dot(v), v.square()), v);
            if (!rest.isShorterThan(v)) {
                return List.of(v, rest);
            }
            u = v;
            v = rest;
        }
        // @end
    }

    /**
     * Returns w less the multiples of u and v that leave it shortest. They
     * are within one of the multiples that make its shadow on their plane.
     */
    private static Vector shorten(Vector w, Vector u, Vector v) {
        BigInteger uv = u.dot(v);
        BigInteger area = u.square().multiply(v.square()).subtract(uv.pow(2));
        BigInteger p = w.dot(u).multiply(v.square()).subtract(w.dot(v).multiply(uv));
        BigInteger q = w.dot(v).multiply(u.square()).subtract(w.dot(u).multiply(uv));
        Vector near = w.less(nearest(p, area), u).less(nearest(q, area), v);
        Vector best = near;
        for (long i = -1; i <= 1; i++) {
            for (long j = -1; j <= 1; j++) {
                Vector trial = near.less(BigInteger.valueOf(i), u).less(BigInteger.valueOf(j), v);
                best = trial.isShorterThan(best) ? trial : best;
            }
        }
        return best;
    }

    /** Returns the whole number nearest to a fraction. A half goes up. */
    private static BigInteger nearest(BigInteger top, BigInteger bottom) {
        RoundingMode up = top.signum() < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
        return new BigDecimal(top).divide(new BigDecimal(bottom), up).toBigInteger();
    }

    private record Vector(BigInteger x, BigInteger y, BigInteger z) {
        BigInteger dot(Vector other) {
            return x.multiply(other.x).add(y.multiply(other.y)).add(z.multiply(other.z));
        }

        BigInteger square() {
            return dot(this);
        }

        boolean isShorterThan(Vector other) {
            return square().compareTo(other.square()) < 0;
        }

        Vector less(BigInteger times, Vector other) {
            return new Vector(
                    x.subtract(times.multiply(other.x)),
                    y.subtract(times.multiply(other.y)),
                    z.subtract(times.multiply(other.z)));
        }
    }
}
