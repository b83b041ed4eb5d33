package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Standardising, asking for a number of clusters, and the limits on objects. */
class ClusterCountsTest {
    private static final String SLUG = "dendrogram";

    private static String points(int count) {
        return "name,x,y\n"
                + Said.joined(
                        IntStream.range(0, count).mapToObj(i -> "p" + i + "," + i * i % 997 + "," + i * 37 % 101),
                        "\n");
    }

    @Test
    void standardisingTakesOutTheUnitsByTheSampleDeviation() {
        var said = Said.by(
                SLUG,
                "data",
                "name,x,y,z\nA,0,0,7\nB,10,3000,7\nC,20,6000,7",
                "kind",
                "points",
                "standardise",
                true,
                "linkage",
                "single");

        assertThat(said.numbers("/levels"))
                .hasSize(2)
                .allSatisfy(level -> assertThat(level).isCloseTo(Math.sqrt(2), within(1e-10)));
        assertThat(said.report().handoffs()).isEmpty();
    }

    @Test
    void everyNumberOfClustersIsWhatSomeCutLeaves() {
        for (String scale : new String[] {"similarity", "dissimilarity"}) {
            for (int groups = 1; groups <= 5; groups++) {
                var tree = Moved.from(
                        SLUG, "data", "A 0.3\nB 0.9\nC 0.1\nD 0.5\nE", "scale", scale, "groups", "" + groups);
                var cut = tree.dragging(
                        "centred",
                        "The cut",
                        0,
                        tree.handle("centred", "The cut").look().at().y());

                assertThat(cut.text("groups")).isEmpty();
                assertThat(tree.said().result().get("clusters"))
                        .hasSize(groups)
                        .isEqualTo(cut.said().result().get("clusters"));
                assertThat(tree.said().outcome().notes()).isEmpty();
            }
        }
    }

    @Test
    void aNumberThatSplitsATieIsGivenAndOwnedUpTo() {
        var said = Said.by(SLUG, "data", "A 2\nB 2\nC 2\nD", "groups", 2);

        assertThat(said.result().get("clusters")).hasSize(2);
        assertThat(said.outcome().notes()).singleElement().asString().contains("share the level 2");
        assertThat(Said.unlessRefused(SLUG, "data", "A 2\nB 2\nC 2\nD", "groups", 5))
                .isEmpty();
    }

    @Test
    void aTreeTakesMoreObjectsThanTheTestOfAClusterDoes() {
        var large = Said.by(SLUG, "data", points(500), "kind", "points", "linkage", "ward");

        assertThat(large.numbers("/levels")).hasSize(499);
        assertThat(large.report().handoffs()).isEmpty();
        assertThat(Said.unlessRefused(SLUG, "data", points(501), "kind", "points"))
                .isEmpty();
        assertThat(Said.unlessRefused("clustering", "data", points(201), "kind", "points"))
                .isEmpty();
    }
}
