package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The little vector algebra that the minimisers share. Sums run in index order, on which published counts depend. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** a + factor·b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    /** a − b. */
    static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** factor·a. */
    static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    /** The vector of length 1 in the direction of a, even if a's length would overflow. Zero stays zero. */
    static double[] unit(double[] a) {
        double largest = Arrays.stream(a).map(Math::abs).max().orElse(0);
        double[] scaled = Arrays.stream(a).map(component -> component / largest).toArray();
        return largest == 0 ? a : times(1 / length(scaled), scaled);
    }

    /** The matrix times a. */
    static double[] times(double[][] matrix, double[] a) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], a));
        return product;
    }

    static boolean isZero(double[] a) {
        return Arrays.stream(a).allMatch(component -> component == 0);
    }

    static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        IntStream.range(0, size).forEach(i -> identity[i][i] = 1);
        return identity;
    }

    static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    static List<List<Double>> rows(double[][] matrix) {
        return Arrays.stream(matrix).map(Vectors::list).toList();
    }
}
