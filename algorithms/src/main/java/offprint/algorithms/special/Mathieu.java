package offprint.algorithms.special;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * A periodic solution of y″ + (a − 2q cos 2x) y = 0, and its two radial solutions. A reconstruction of Algorithm 352,
 * after sections 28.4 and 28.24 of the NIST Digital Library of Mathematical Functions, for orders to 20 and q to 100.
 *
 * @param coefficients of the Fourier series, scaled so that the square of the solution integrates to π over 0 to 2π
 */
public record Mathieu(Kind kind, int order, double q, double characteristicValue, List<Double> coefficients) {
    private static final int TERMS = 50;

    /** Even solutions are sums of cosines, and odd ones of sines. */
    public enum Kind {
        CE,
        SE;

        /** The lowest frequency in a solution of this order. They go up in twos. */
        int lowest(int order) {
            return order % 2 == 1 ? 1 : this == CE ? 0 : 2;
        }

        int sign() {
            return this == CE ? 1 : -1;
        }
    }

    /** The solutions of the equation with cosh for cos, of the first kind and the second. */
    public record Radial(double first, double second) {}

    public static Mathieu of(Kind kind, int order, double q) {
        int lowest = kind.lowest(order);
        EigenDecompositionSymmetric family = family(kind, lowest, q);
        double a = family.getEigenvalue((order - lowest) / 2);
        double[] c = family.getEigenvector((order - lowest) / 2).toArray();
        if (lowest == 0) {
            c[0] /= Math.sqrt(2);
        }
        // The sign is fixed by the value at π/2, where the solution is large, because its value at 0 can be lost in
        // rounding.
        boolean flatAtMiddle = (kind == Kind.CE) == (order % 2 == 0);
        double middle = IntStream.range(0, TERMS)
                .mapToDouble(l -> Bessel.sign(l + (order - lowest) / 2) * c[l] * (flatAtMiddle ? 1 : lowest + 2 * l))
                .sum();
        Arrays.setAll(c, l -> Math.signum(middle) * c[l] + 0.0);
        redoTail(c, lowest, (order - lowest) / 2, a, q);
        return new Mathieu(kind, order, q, a, Arrays.stream(c).boxed().toList());
    }

    /** The characteristic values of this order and then every second one after it, from the lowest order that shares its frequencies. */
    public static List<Double> characteristicValues(Kind kind, int order, double q) {
        int lowest = kind.lowest(order);
        return Arrays.stream(family(kind, lowest, q).getEigenvalues())
                .skip((order - lowest) / 2)
                .boxed()
                .toList();
    }

    public int frequency(int term) {
        return kind.lowest(order) + 2 * term;
    }

    public double periodic(double x) {
        return partialSum(x, TERMS);
    }

    /** The first terms alone. */
    public double partialSum(double x, int terms) {
        double sum = 0;
        for (int l = terms - 1; l >= 0; l--) {
            sum += coefficients.get(l)
                    * (kind == Kind.CE ? StrictMath.cos(frequency(l) * x) : StrictMath.sin(frequency(l) * x));
        }
        return sum;
    }

    /** As sums of products of Bessel functions, centred on the largest coefficient. Needs q ≥ 0.1 and z from 0 to 3. */
    public Radial radial(double z) {
        Bessel inner = new Bessel(Math.sqrt(q) * StrictMath.exp(-z));
        Bessel outer = new Bessel(Math.sqrt(q) * StrictMath.exp(z));
        int s = largest(coefficients::get);
        int lowest = kind.lowest(order);
        double first = 0;
        double second = 0;
        for (int l = 0; l < TERMS; l++) {
            double weight = Bessel.sign(l + (order - lowest) / 2)
                    * coefficients.get(l)
                    / coefficients.get(s)
                    / (lowest + s == 0 ? 2 : 1);
            int low = l - s;
            int high = l + s + lowest;
            first += weight
                    * (inner.first(low) * outer.first(high) + kind.sign() * inner.first(high) * outer.first(low));
            second += weight
                    * (inner.first(low) * outer.second(high) + kind.sign() * inner.first(high) * outer.second(low));
        }
        return new Radial(first, second);
    }

    /**
     * Bounds on what rounding does to the two radial values. Where their terms cancel, it may be all that is left. A
     * coefficient up to the largest is good only to the rounding of the largest, and a Bessel function to that of its waves' height.
     */
    public Radial radialError(double z) {
        Bessel inner = new Bessel(Math.sqrt(q) * StrictMath.exp(-z));
        Bessel outer = new Bessel(Math.sqrt(q) * StrictMath.exp(z));
        int s = largest(coefficients::get);
        double first = 0;
        double second = 0;
        for (int l = 0; l < TERMS; l++) {
            double weight = l <= s ? 1 : Math.abs(coefficients.get(l) / coefficients.get(s));
            int low = l - s;
            int high = l + s + kind.lowest(order);
            first += weight
                    * (inner.firstSize(low) * outer.firstSize(high) + inner.firstSize(high) * outer.firstSize(low));
            second += weight
                    * (inner.firstSize(low) * outer.secondSize(high) + inner.firstSize(high) * outer.secondSize(low));
        }
        double rounding = Math.ulp(1.0) * (100 + 4 * Math.sqrt(q) * StrictMath.exp(z));
        return new Radial(rounding * first, rounding * second);
    }

    /** Multiplying by 2q cos 2x couples each frequency to its two neighbours, so the equation is a tridiagonal matrix. */
    private static EigenDecompositionSymmetric family(Kind kind, int lowest, double q) {
        double[] diagonal = IntStream.range(0, TERMS)
                .mapToDouble(l -> squared(lowest + 2 * l))
                .toArray();
        double[] beside = new double[TERMS - 1];
        Arrays.fill(beside, q);
        if (lowest == 1) {
            diagonal[0] += kind.sign() * q;
        }
        if (lowest == 0) {
            beside[0] *= Math.sqrt(2);
        }
        return new EigenDecompositionSymmetric(diagonal, beside, EigenDecompositionSymmetric.DEFAULT_EPSILON, false);
    }

    /** An eigenvector's tiny entries are only noise, but the radial sums multiply them by huge numbers. Their ratios are exact. */
    private static void redoTail(double[] c, int lowest, int position, double a, double q) {
        int from = Math.max(position, largest(l -> c[l])) + 2;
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

    private static int largest(IntToDoubleFunction coefficient) {
        return IntStream.range(0, TERMS)
                .boxed()
                .max(Comparator.comparingDouble(l -> Math.abs(coefficient.applyAsDouble(l))))
                .orElseThrow();
    }

    private static double squared(double value) {
        return value * value;
    }
}
