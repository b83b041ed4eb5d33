package offprint.algorithms.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KruskalTest {
    @Test
    void noTreeInTheFullListIsLighter() {
        var random = new Random(1956);
        int connected = 0;
        for (int trial = 0; trial < 500; trial++) {
            int size = 1 + random.nextInt(6);
            var edges = Stream.generate(() -> new Graph.Edge(random.nextInt(size), random.nextInt(size)))
                    .limit(random.nextInt(12))
                    .toList();
            var weights = edges.stream()
                    .map(edge -> BigDecimal.valueOf(random.nextInt(15) - 5, 1))
                    .toList();
            var graph =
                    new Graph(IntStream.range(0, size).mapToObj(String::valueOf).toList(), edges);
            var trees = TreeSearch.of(graph, 0).trees();

            var found = Kruskal.of(graph, weights);

            if (trees.isEmpty()) {
                assertThat(found.chosen()).hasSizeLessThan(size - 1);
                continue;
            }
            connected++;
            var totals = trees.stream()
                    .map(tree -> tree.stream().map(weights::get).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .toList();
            assertThat(found.weight()).isEqualByComparingTo(Collections.min(totals));
            assertThat(totals.get(trees.indexOf(found.chosen().stream().sorted().toList())))
                    .isEqualByComparingTo(found.weight());
        }
        assertThat(connected).isBetween(200, 480);
    }
}
