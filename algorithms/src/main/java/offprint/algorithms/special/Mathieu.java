package offprint.algorithms.special;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * A Mathieu function: a periodic solution of y″ + (a − 2q cos 2x) y = 0,
 * with its two radial solutions.
 *
 * <p>Write y as a Fourier series. Multiplying by 2q cos 2x couples each
 * frequency only to its two neighbours, so the equation becomes a
 * tridiagonal matrix. Its eigenvalues are the values of a that have a
 * periodic solution, and its eigenvectors are the Fourier coefficients.
 *
 * <p>This is a reconstruction of Algorithm 352, after sections 28.4 and
 * 28.24 of the NIST Digital Library of Mathematical Functions, for orders
 * to 20 and q to 100.
 *
 * @param characteristicValue the value of a
 * @param coefficients those of the Fourier series, scaled so that the
 *     square of the solution integrates to π over 0 to 2π
 */
public record Mathieu(Kind kind, int order, double q, double characteristicValue, List<Double> coefficients) {
    /** The number of terms that are kept of each Fourier series. */
    private static final int TERMS = 50;

    /** Finds the periodic solution of one kind and order. */
    public static Mathieu of(Kind kind, int order, double q) {
        int lowest = kind.lowestFrequency(order);
        int index = kind.index(order);
        EigenDecompositionSymmetric eigen = eigensystem(kind, lowest, q);
        double a = eigen.getEigenvalue(index);
        double[] c = eigen.getEigenvector(index).toArray();
        if (lowest == 0) {
            c[0] /= Math.sqrt(2); // it was scaled for symmetry
        }
        fixSign(c, kind, order);
        refineTail(c, lowest, index, a, q);
        return new Mathieu(kind, order, q, a, Arrays.stream(c).boxed().toList());
    }

    /**
     * Returns the eigenvalues, rising, and the eigenvectors of the
     * equation's matrix. Row l is for the frequency lowest + 2l.
     */
    private static EigenDecompositionSymmetric eigensystem(Kind kind, int lowest, double q) {
        double[] diagonal = new double[TERMS];
        for (int l = 0; l < TERMS; l++) {
            diagonal[l] = squared(lowest + 2 * l);
        }
        double[] offDiagonal = new double[TERMS - 1];
        Arrays.fill(offDiagonal, q);
        // The neighbour below the lowest frequency is
        // negative, and folds back on to a positive one.
        if (lowest == 1) {
            diagonal[0] += kind.sign() * q;
        }
        if (lowest == 0) {
            offDiagonal[0] *= Math.sqrt(2);
        }
        double epsilon = EigenDecompositionSymmetric.DEFAULT_EPSILON;
        return new EigenDecompositionSymmetric(diagonal, offDiagonal, epsilon, false);
    }

    /** Returns the periodic solution at x. */
    public double periodic(double x) {
        return partialSum(x, TERMS);
    }

    /** Returns the sum of the first terms of the Fourier series at x. */
    public double partialSum(double x, int terms) {
        // @start region=add-terms
        double sum = 0;
        for (int l = terms - 1; l >= 0; l--) {
            double angle = frequency(l) * x;
            double wave = kind == Kind.CE ? StrictMath.cos(angle) : StrictMath.sin(angle);
            sum += coefficients.get(l) * wave;
        }
        return sum;
        // @end
    }

    /**
     * Returns the frequency of a term of the Fourier series, counting
     * terms from 0.
     */
    public int frequency(int term) {
        return kind.lowestFrequency(order) + 2 * term;
    }

    /**
     * Returns the characteristic values of this order and of every second
     * order after it. They share their frequencies, and so come from one
     * matrix.
     */
    public static List<Double> characteristicValues(Kind kind, int order, double q) {
        int lowest = kind.lowestFrequency(order);
        double[] all = eigensystem(kind, lowest, q).getEigenvalues();
        return Arrays.stream(all).skip(kind.index(order)).boxed().toList();
    }

    /**
     * Gives the coefficients their conventional sign, which an
     * eigenvector leaves open. The sign is read at π/2, where the
     * solution is large, because its value at 0 can be lost in rounding.
     */
    private static void fixSign(double[] c, Kind kind, int order) {
        // A solution that is flat at π/2 is judged by its
        // value there, and any other by its slope.
        boolean flat = (kind == Kind.CE) == (order % 2 == 0);
        int lowest = kind.lowestFrequency(order);
        double[] terms = new double[TERMS];
        for (int l = 0; l < TERMS; l++) {
            int weight = flat ? 1 : lowest + 2 * l;
            terms[l] = Bessel.sign(l + kind.index(order)) * c[l] * weight;
        }
        double sign = Math.signum(Arrays.stream(terms).sum());
        for (int l = 0; l < TERMS; l++) {
            c[l] = sign * c[l] + 0.0; // adding 0 turns −0 into 0
        }
    }

    /**
     * Works out the smallest coefficients again, from a continued
     * fraction for their ratios. An eigenvector's tiny entries are only
     * noise, but the radial sums multiply them by huge numbers. The
     * ratios keep their digits.
     */
    private static void refineTail(double[] c, int lowest, int index, double a, double q) {
        int from = Math.max(index, largest(l -> c[l])) + 2;
        while (squared(lowest + 2 * from) <= a + 2 * q) {
            from++;
        }
        double[] ratios = new double[TERMS + 1];
        for (int l = TERMS - 1; l >= from; l--) {
            ratios[l] = q / (a - squared(lowest + 2 * l) - q * ratios[l + 1]);
        }
        for (int l = from; l < TERMS; l++) {
            c[l] = ratios[l] * c[l - 1] + 0.0;
        }
    }

    /**
     * Returns the two radial solutions at z, as sums of products of
     * Bessel functions. The sums are centred on the largest coefficient.
     * They need q ≥ 0.1, and z from 0 to 3.
     */
    public Radial radial(double z) {
        Bessel inner = new Bessel(Math.sqrt(q) * StrictMath.exp(-z));
        Bessel outer = new Bessel(Math.sqrt(q) * StrictMath.exp(z));
        int s = largest(coefficients::get);
        int lowest = kind.lowestFrequency(order);
        int epsilon = lowest + s == 0 ? 2 : 1;
        double first = 0;
        double second = 0;
        for (int l = 0; l < TERMS; l++) {
            double ratio = coefficients.get(l) / coefficients.get(s);
            double weight = Bessel.sign(l + kind.index(order)) * ratio / epsilon;
            int low = l - s;
            int high = l + s + lowest;
            double u = inner.first(low);
            double v = kind.sign() * inner.first(high);
            first += weight * (u * outer.first(high) + v * outer.first(low));
            second += weight * (u * outer.second(high) + v * outer.second(low));
        }
        return new Radial(first, second);
    }

    /**
     * Returns bounds on what rounding does to the two radial values.
     * Where their terms cancel, it may be all that is left. A coefficient
     * up to the largest is good only to the rounding of the largest, and
     * a Bessel function to that of its waves' height.
     */
    public Radial radialError(double z) {
        Bessel inner = new Bessel(Math.sqrt(q) * StrictMath.exp(-z));
        Bessel outer = new Bessel(Math.sqrt(q) * StrictMath.exp(z));
        int s = largest(coefficients::get);
        double first = 0;
        double second = 0;
        for (int l = 0; l < TERMS; l++) {
            double ratio = coefficients.get(l) / coefficients.get(s);
            double weight = l <= s ? 1 : Math.abs(ratio);
            int low = l - s;
            int high = l + s + kind.lowestFrequency(order);
            double u = inner.firstSize(low);
            double v = inner.firstSize(high);
            first += weight * (u * outer.firstSize(high) + v * outer.firstSize(low));
            second += weight * (u * outer.secondSize(high) + v * outer.secondSize(low));
        }
        double units = 100 + 4 * Math.sqrt(q) * StrictMath.exp(z);
        double rounding = Math.ulp(1.0) * units;
        return new Radial(rounding * first, rounding * second);
    }

    /** Returns the place of the coefficient that is largest in size. */
    private static int largest(IntToDoubleFunction c) {
        int best = 0;
        for (int l = 1; l < TERMS; l++) {
            if (Math.abs(c.applyAsDouble(l)) > Math.abs(c.applyAsDouble(best))) {
                best = l;
            }
        }
        return best;
    }

    private static double squared(double value) {
        return value * value;
    }

    /** The two kinds of periodic solution. */
    public enum Kind {
        /** An even solution, which is a sum of cosines. */
        CE,
        /** An odd solution, which is a sum of sines. */
        SE;

        /**
         * Returns the lowest frequency in a solution of this order. The
         * others go up from it in twos.
         */
        int lowestFrequency(int order) {
            if (order % 2 == 1) {
                return 1;
            }
            return this == CE ? 0 : 2;
        }

        /**
         * Returns which eigenvalue of its matrix belongs to this order,
         * counting from 0.
         */
        int index(int order) {
            return (order - lowestFrequency(order)) / 2;
        }

        /** Returns what a solution is multiplied by when x becomes −x. */
        int sign() {
            return this == CE ? 1 : -1;
        }
    }

    /**
     * The modified Mathieu functions of the first and second kinds, which
     * solve the equation with cosh for cos.
     */
    public record Radial(double first, double second) {}
}
