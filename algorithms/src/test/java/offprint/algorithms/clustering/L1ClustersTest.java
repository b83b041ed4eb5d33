package offprint.algorithms.clustering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.L1Clusters.Candidate;
import org.junit.jupiter.api.Test;

class L1ClustersTest {
    @Test
    void fourSetsPassAndTheChainFails() {
        double[][] rows = {{}, {1}, {2, 3}, {8, 9, 7}, {9, 8, 8, 2}, {12, 11, 13, 6, 5}, {20, 21, 19, 18, 17, 4}};
        var found = L1Clusters.of(matrix(rows));
        var chain = found.candidates().get(4);

        assertThat(found.clusters())
                .map(Candidate::members)
                .containsExactly(List.of(0, 1), List.of(3, 4), List.of(5, 6), List.of(0, 1, 2));
        assertThat(List.of(chain.level(), chain.diameter(), chain.isolation())).containsExactly(5.0, 18.0, 7.0);
    }

    @Test
    void tiedPairsAreJoinedBeforeAnyIsTested() {
        assertThat(L1Clusters.of(matrix(new double[][] {{}, {1}, {2, 1}})).candidates())
                .isEmpty();
    }

    @Test
    void identicalObjectsAreACluster() {
        assertThat(L1Clusters.of(matrix(new double[][] {{}, {0}, {1, 1}})).clusters())
                .map(Candidate::members)
                .containsExactly(List.of(0, 1));
    }

    @Test
    void heavilyTiedTablesAgreeWithEverySubsetAndWithEveryLinkage() {
        var random = new Random(47);
        int seen = 0;
        for (int trial = 0; trial < 1500; trial++) {
            double[][] points = new double[2 + random.nextInt(8)][];
            Arrays.setAll(points, i -> random.ints(2, 0, 7).asDoubleStream().toArray());
            double[][] rows = new double[points.length][];
            Arrays.setAll(rows, i -> random.ints(i, 0, 6).asDoubleStream().toArray());
            var objects = trial % 2 == 0
                    ? matrix(rows)
                    : Dissimilarities.ofPoints(labels(rows.length), points, Metric.MANHATTAN);
            var clusters = L1Clusters.of(objects).clusters();

            assertThat(clusters)
                    .map(Candidate::members)
                    .containsExactlyInAnyOrderElementsOf(EverySubset.clusters(objects));
            clusters.forEach(cluster -> assertInEveryTree(objects, cluster));
            seen += clusters.size();
        }
        assertThat(seen).isGreaterThan(1000);
    }

    private static void assertInEveryTree(Dissimilarities objects, Candidate cluster) {
        for (Linkage linkage : Linkage.values()) {
            assertThat(linkage.cluster(objects).clusters(cluster.diameter()))
                    .map(group -> group.stream().map(Integer::valueOf).sorted().toList())
                    .contains(cluster.members());
        }
    }

    private static Dissimilarities matrix(double[][] rows) {
        return Dissimilarities.ofMatrix(labels(rows.length), rows);
    }

    private static List<String> labels(int size) {
        return IntStream.range(0, size).mapToObj(String::valueOf).toList();
    }
}
