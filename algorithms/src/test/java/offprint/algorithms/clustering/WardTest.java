package offprint.algorithms.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WardTest {
    @Test
    void everyMergeIsTheOneThatAddsLeastToTheSpread() {
        var random = new Random(63);
        for (int round = 0; round < 100; round++) {
            int size = 2 + random.nextInt(20);
            var points = Stream.generate(() -> random.doubles(3).toArray())
                    .limit(size)
                    .toArray(double[][]::new);
            var labels = IntStream.range(0, size).mapToObj(String::valueOf).toList();

            var tree = Ward.cluster(Dissimilarities.ofPoints(labels, points, Metric.EUCLIDEAN));

            List<List<String>> clusters =
                    new ArrayList<>(labels.stream().map(List::of).toList());
            for (double level : tree.levels().stream().sorted().toList()) {
                assertThat(level).isCloseTo(Math.sqrt(2 * mergeCheapest(clusters, points)), within(1e-9));
                assertThat(tree.clusters(level))
                        .map(cluster -> cluster.stream().sorted().toList())
                        .containsExactlyInAnyOrderElementsOf(clusters);
            }
        }
    }

    /** Tries every pair by the definition, from the coordinates, and returns what the best adds. */
    private static double mergeCheapest(List<List<String>> clusters, double[][] points) {
        double least = Double.POSITIVE_INFINITY;
        List<String> best = List.of();
        for (int i = 0; i < clusters.size(); i++) {
            for (var other : clusters.subList(0, i)) {
                var both = Stream.concat(clusters.get(i).stream(), other.stream())
                        .sorted()
                        .toList();
                double added = spread(both, points) - spread(clusters.get(i), points) - spread(other, points);
                best = added < least ? both : best;
                least = Math.min(least, added);
            }
        }
        clusters.removeIf(best::containsAll);
        clusters.add(best);
        return least;
    }

    private static double spread(List<String> members, double[][] points) {
        double sum = 0;
        for (int axis : new int[] {0, 1, 2}) {
            var values = members.stream()
                    .mapToDouble(label -> points[Integer.parseInt(label)][axis])
                    .boxed()
                    .toList();
            double mean = values.stream().mapToDouble(value -> value).average().orElseThrow();
            sum += values.stream()
                    .mapToDouble(value -> (value - mean) * (value - mean))
                    .sum();
        }
        return sum;
    }
}
