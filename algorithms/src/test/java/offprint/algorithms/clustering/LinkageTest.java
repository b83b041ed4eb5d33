package offprint.algorithms.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LinkageTest {
    private static final Dissimilarities SEVEN = Dissimilarities.ofMatrix(
            List.of("A", "B", "C", "D", "E", "F", "G"),
            new double[][] {{}, {1}, {2, 3}, {8, 9, 7}, {9, 8, 8, 2}, {12, 11, 13, 6, 5}, {20, 21, 19, 18, 17, 4}});

    @Test
    void singleLinkageChainsWhereCompleteDoesNot() {
        assertThat(Linkage.SINGLE.cluster(SEVEN).levels()).containsExactly(1.0, 2.0, 7.0, 2.0, 5.0, 4.0);
        assertThat(Linkage.COMPLETE.cluster(SEVEN).levels()).containsExactly(1.0, 3.0, 9.0, 2.0, 21.0, 4.0);
    }

    @Test
    void distancesThatLookEqualAreEqual() {
        var line = Dissimilarities.ofPoints(
                List.of("a", "b", "c"), new double[][] {{0.1}, {0.2}, {0.3}}, Metric.EUCLIDEAN);

        assertThat(line.between(1, 2)).isEqualTo(line.between(0, 1));
        assertThat(Linkage.COMPLETE.cluster(line).clusters(0.1)).containsExactly(List.of("a", "b"), List.of("c"));
    }

    @ParameterizedTest
    @CsvSource({"EUCLIDEAN,5", "MANHATTAN,7", "CHEBYSHEV,4"})
    void metrics(Metric metric, double distance) {
        assertThat(metric.between(new double[] {1, 1}, new double[] {4, -3})).isEqualTo(distance);
    }

    @ParameterizedTest
    @EnumSource(Linkage.class)
    void everyPairJoinsWhereTheLanceWilliamsRecurrenceSays(Linkage linkage) {
        var random = new Random(47);
        for (int round = 0; round < 100; round++) {
            int size = 2 + random.nextInt(12);
            var points = Stream.generate(() -> random.doubles(3).toArray())
                    .limit(size)
                    .toArray(double[][]::new);
            var labels = IntStream.range(0, size).mapToObj(String::valueOf).toList();
            var objects = Dissimilarities.ofPoints(labels, points, Metric.EUCLIDEAN);
            double[][] expected = joiningLevels(objects, linkage);

            var tree = linkage.cluster(objects);

            for (int i = 0; i < size; i++) {
                for (int j = i + 1; j < size; j++) {
                    double level = expected[labels.indexOf(tree.labels().get(i))][
                            labels.indexOf(tree.labels().get(j))];
                    assertThat(tree.loosest(i, j)).isCloseTo(level, within(1e-10));
                }
            }
        }
    }

    /** Keeps a distance for every pair of objects, that of their clusters, and freezes it when the clusters merge. */
    private static double[][] joiningLevels(Dissimilarities objects, Linkage linkage) {
        int size = objects.labels().size();
        int[] owner = IntStream.range(0, size).toArray();
        double[][] d = new double[size][];
        Arrays.setAll(
                d,
                i -> IntStream.range(0, size)
                        .mapToDouble(j -> objects.between(i, j))
                        .toArray());
        for (int merge = 1; merge < size; merge++) {
            int pair = IntStream.range(0, size * size)
                    .filter(p -> owner[p / size] != owner[p % size])
                    .boxed()
                    .min(Comparator.comparingDouble(p -> d[p / size][p % size]))
                    .orElseThrow();
            int a = owner[pair / size];
            int b = owner[pair % size];
            long inA = Arrays.stream(owner).filter(o -> o == a).count();
            long inB = Arrays.stream(owner).filter(o -> o == b).count();
            Arrays.setAll(owner, i -> owner[i] == b ? a : owner[i]);
            for (int k : IntStream.range(0, size).filter(i -> owner[i] != a).toArray()) {
                double joined = switch (linkage) {
                    case SINGLE -> Math.min(d[a][k], d[b][k]);
                    case COMPLETE -> Math.max(d[a][k], d[b][k]);
                    case AVERAGE -> (inA * d[a][k] + inB * d[b][k]) / (inA + inB);
                };
                for (int member :
                        IntStream.range(0, size).filter(i -> owner[i] == a).toArray()) {
                    d[member][k] = joined;
                    d[k][member] = joined;
                }
            }
        }
        return d;
    }
}
