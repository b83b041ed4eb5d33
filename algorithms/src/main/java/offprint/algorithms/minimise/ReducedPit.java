package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * The lowest point of a pit when some constants are held at zero, because
 * they must not go below it. The original calls this MIKO. Today the held
 * constants are called the active set.
 *
 * <p>The 1964 program strikes such a constant out of the curvature matrix
 * by shifting rows and columns in one loop, and so leaves a wrong element
 * behind. This is the correct algebra, and gives other numbers than the
 * paper prints.
 *
 * @param variances the diagonal of the covariance with those constants
 *     held; 0 for them
 */
public record ReducedPit(Sample bottom, Set<Integer> held, List<Double> variances) {
    /**
     * Reduces a pit by the paper's rule: hold whatever is negative, and
     * then whatever turns negative. It never lets one go again.
     */
    static ReducedPit byThePaper(Pit pit, Set<Integer> nonNegative) {
        // @start region=hold-at-zero
        ReducedPit reduced = unconstrained(pit);
        while (!reduced.negatives(nonNegative).isEmpty()) {
            Set<Integer> held = new TreeSet<>(reduced.held);
            held.addAll(reduced.negatives(nonNegative));
            reduced = holding(pit, held);
        }
        return reduced;
        // @end
    }

    /**
     * Reduces a pit by our rule: try every set of constants to hold, and
     * take the lowest result that is allowed.
     */
    static ReducedPit lowest(Pit pit, Set<Integer> nonNegative) {
        ReducedPit best = byThePaper(pit, nonNegative);
        if (best.held.isEmpty()) {
            return best;
        }
        List<Integer> bounded = nonNegative.stream().sorted().toList();
        for (int mask = 1; mask < 1 << bounded.size(); mask++) {
            Cancellation.check();
            ReducedPit tried = holding(pit, subset(bounded, mask));
            boolean allowed = tried.negatives(nonNegative).isEmpty();
            if (allowed && tried.bottom.value() < best.bottom.value()) {
                best = tried;
            }
        }
        return best;
    }

    /**
     * Returns the pit with these constants held at zero. With C the
     * covariance, z the held constants and T = (C_zz)⁻¹, the bottom moves
     * by −C·z T bottom_z.
     */
    private static ReducedPit holding(Pit pit, Set<Integer> held) {
        int[] z = held.stream().mapToInt(Integer::intValue).sorted().toArray();
        int[] all = IntStream.range(0, pit.covariance().size()).toArray();
        double[][] rows = pit.covariance().stream().map(Vectors::array).toArray(double[][]::new);
        RealMatrix c = new Array2DRowRealMatrix(rows, false);
        RealMatrix across = c.getSubMatrix(all, z);
        // If rounding has made C_zz singular, the held constants are only
        // set to zero, and the true value of U there is left to judge.
        RealMatrix t = Symmetric.inverse(c.getSubMatrix(z, z), 0)
                .orElseGet(() -> new Array2DRowRealMatrix(z.length, z.length));
        double[] free = Vectors.array(pit.bottom().point());
        double[] below = Arrays.stream(z).mapToDouble(i -> free[i]).toArray();
        double[] multipliers = t.operate(below); // Lagrange's

        double[] point = Vectors.minus(free, across.operate(multipliers));
        double[] variances = new double[all.length];
        for (int i : all) {
            double[] row = across.getRow(i);
            variances[i] = c.getEntry(i, i) - Vectors.dot(row, t.operate(row));
        }
        for (int i : z) {
            point[i] = 0;
            variances[i] = 0;
        }
        double value = pit.bottom().value() + Vectors.dot(below, multipliers);
        Sample bottom = new Sample(Vectors.list(point), value);
        return new ReducedPit(bottom, Set.copyOf(held), Vectors.list(variances));
    }

    /** Returns the pit as it is, with nothing held. */
    private static ReducedPit unconstrained(Pit pit) {
        double[] variances = new double[pit.covariance().size()];
        for (int i = 0; i < variances.length; i++) {
            variances[i] = pit.covariance().get(i).get(i);
        }
        return new ReducedPit(pit.bottom(), Set.of(), Vectors.list(variances));
    }

    /** Returns the items whose bits are set in the mask. */
    private static Set<Integer> subset(List<Integer> items, int mask) {
        Set<Integer> subset = new TreeSet<>();
        for (int bit = 0; bit < items.size(); bit++) {
            if (((mask >> bit) & 1) == 1) {
                subset.add(items.get(bit));
            }
        }
        return subset;
    }

    /** Returns the constants that break their bound at the bottom. */
    private List<Integer> negatives(Set<Integer> nonNegative) {
        List<Double> point = bottom.point();
        return nonNegative.stream().filter(i -> point.get(i) < 0).toList();
    }
}
