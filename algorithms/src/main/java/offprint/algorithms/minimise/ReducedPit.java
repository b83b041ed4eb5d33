package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * MIKO: the lowest point of a pit when some constants are held at zero, because they must not go below it.
 *
 * <p>The 1964 program strikes such a constant out of the curvature matrix by shifting rows and columns in one loop, and
 * so leaves a wrong element behind. This is the correct algebra, and gives other numbers than the paper prints.
 *
 * @param variances the diagonal of the covariance with those constants held; 0 for them
 */
public record ReducedPit(Sample bottom, Set<Integer> held, List<Double> variances) {
    /** The paper's rule: hold whatever is negative, and then whatever turns negative. It never lets one go again. */
    static ReducedPit byThePaper(Pit pit, Set<Integer> nonNegative) {
        ReducedPit reduced = whole(pit);
        while (!reduced.negatives(nonNegative).isEmpty()) {
            Set<Integer> held = new TreeSet<>(reduced.held);
            held.addAll(reduced.negatives(nonNegative));
            reduced = holding(pit, held);
        }
        return reduced;
    }

    /** Our rule: try every set of constants to hold, and take the lowest result that is allowed. */
    static ReducedPit lowest(Pit pit, Set<Integer> nonNegative) {
        ReducedPit best = byThePaper(pit, nonNegative);
        List<Integer> candidates = nonNegative.stream().sorted().toList();
        for (int mask = 1; !best.held.isEmpty() && mask < 1 << candidates.size(); mask++) {
            Cancellation.check();
            Set<Integer> held = BitSet.valueOf(new long[] {mask}).stream()
                    .mapToObj(candidates::get)
                    .collect(Collectors.toSet());
            ReducedPit tried = holding(pit, held);
            if (tried.negatives(nonNegative).isEmpty() && tried.bottom.value() < best.bottom.value()) {
                best = tried;
            }
        }
        return best;
    }

    private static ReducedPit whole(Pit pit) {
        return new ReducedPit(
                pit.bottom(),
                Set.of(),
                IntStream.range(0, pit.covariance().size())
                        .mapToObj(i -> pit.covariance().get(i).get(i))
                        .toList());
    }

    /** With C the covariance, z the held constants and T = (C_zz)⁻¹, the bottom moves by −C·z T bottom_z. */
    private static ReducedPit holding(Pit pit, Set<Integer> held) {
        int[] z = held.stream().mapToInt(Integer::intValue).sorted().toArray();
        int[] all = IntStream.range(0, pit.covariance().size()).toArray();
        RealMatrix c = new Array2DRowRealMatrix(
                pit.covariance().stream().map(Vectors::array).toArray(double[][]::new), false);
        RealMatrix across = c.getSubMatrix(all, z);
        // If rounding has made C_zz singular, the held constants are simply set to zero and PROVA is left to judge.
        RealMatrix t = Symmetric.inverse(c.getSubMatrix(z, z), 0)
                .orElseGet(() -> new Array2DRowRealMatrix(z.length, z.length));
        double[] below = Arrays.stream(z).mapToDouble(pit.bottom().point()::get).toArray();
        double[] pull = t.operate(below);

        double[] point = Vectors.plus(Vectors.array(pit.bottom().point()), -1, across.operate(pull));
        double[] variances = Arrays.stream(all)
                .mapToDouble(i -> c.getEntry(i, i) - Vectors.dot(across.getRow(i), t.operate(across.getRow(i))))
                .toArray();
        for (int i : z) {
            point[i] = 0;
            variances[i] = 0;
        }
        return new ReducedPit(
                new Sample(Vectors.list(point), pit.bottom().value() + Vectors.dot(below, pull)),
                Set.copyOf(held),
                Vectors.list(variances));
    }

    private List<Integer> negatives(Set<Integer> nonNegative) {
        return nonNegative.stream().filter(i -> bottom.point().get(i) < 0).toList();
    }
}
