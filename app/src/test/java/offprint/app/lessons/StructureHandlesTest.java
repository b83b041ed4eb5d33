package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the handles on points, trees, graphs and lists do to their inputs. */
class StructureHandlesTest {
    private static final String POINTS = "name,x,y\n\"St Ives, Cornwall\",0.123456,0\nB,1,0\nC,10,0";
    private static final String CHAIN = "# a chain\nnew A\nnew B\nlink A B\ndrop B\ndrop A";

    private static String node(String name) {
        return "Add or remove an edge at " + name;
    }

    private static String list(String name) {
        return "Add or remove a link from " + name;
    }

    @ParameterizedTest
    @ValueSource(strings = {"clustering", "dendrogram"})
    void aDraggedPointIsRoundedAndTheOthersKeepTheirNamesAndDigits(String slug) {
        var moved = Moved.from(slug, "kind", "points", "data", POINTS).dragging("points", "Point B", 9.0312, 0.48);

        assertThat(moved.text("data")).isEqualTo(POINTS.replace("B,1,0", "B,9,0.5"));
        assertThat(moved.result("/labels")).contains("St Ives, Cornwall");
    }

    @Test
    void aPointOnALineStaysOnIt() {
        var moved = Moved.from("clustering", "kind", "points", "data", "A 0\nB 1\nC 8")
                .dragging("points", "Point B", 7, 3);

        assertThat(moved.result("/clusters")).isEqualTo("[[B,C]]");
        assertThat(moved.text("data")).isEqualTo("name,x\nA,0\nB,7\nC,8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x,y,z\nA,0,0,1\nB,1,0,2\nC,5,5,4",
                "name,x,y,kind\nA,0,0,ant\nB,1,0,ant\nC,5,5,bee",
                "name,x,y\nA,0,0\nB,1,0\nC,5,5\nD,NA,2"
            })
    void pointsCannotBeDraggedIfThatWouldHideOrLoseData(String table) {
        assertThat(Moved.from("clustering", "kind", "points", "data", table).handlesOf("points"))
                .isEmpty();
    }

    @Test
    void aTreeCanBeCutByKeysAndTheCutDragged() {
        var cut = Moved.from("dendrogram").pressing("centred", "Cut the tree");

        assertThat(cut.result("/clusters")).isEqualTo("[[A,B],[C,D]]");
        assertThat(cut.dragging("bent", "The cut", 0, 1.5321).text("cut")).isEqualTo("1.5");
    }

    @Test
    void droppingOneNodeOnAnotherAddsAnEdgeAndThenRemovesIt() {
        var added = Moved.from("spanning-trees").dropping("graph", node("B"), node("D"));

        assertThat(added.result("/count")).isEqualTo("16");
        assertThat(added.dropping("graph", node("D"), node("B")).result("/count"))
                .isEqualTo("8");
    }

    @Test
    void aNodeThatLosesItsLastEdgeKeepsItsNameAndPlace() {
        var cut = Moved.from("spanning-trees", "edges", "\"New York\" B\nB C")
                .dropping("graph", node("B"), node("New York"));

        assertThat(cut.result("/nodes")).isEqualTo("[New York,B,C]");
        assertThat(cut.result("/count")).isEqualTo("0");
        assertThat(cut.dropping("graph", node("C"), node("New York")).result("/count"))
                .isEqualTo("1");
    }

    @Test
    void aLinkGoesInWhileBothListsCanBeReachedAndComesOutAgain() {
        var ring = Moved.from("list-recovery", "script", CHAIN).dropping("heap", list("B"), list("A"));

        assertThat(ring.text("script")).isEqualTo(CHAIN.replace("link A B", "link A B\nlink B A"));
        assertThat(ring.result("/leaked")).isEqualTo("[A,B]");
        assertThat(ring.dropping("heap", list("B"), list("A")).text("script")).isEqualTo(CHAIN);
    }

    @Test
    void listsThatNeverLiveTogetherCannotBeLinked() {
        var apart = Moved.from("list-recovery", "script", "new A\ndrop A\nnew B");

        assertThatThrownBy(() -> apart.dropping("heap", list("A"), list("B"))).hasMessageContaining("never reach both");
    }
}
