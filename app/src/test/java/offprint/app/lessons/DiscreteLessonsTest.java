package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The players, hand-offs and extreme inputs of the lessons on elections, clusters, sorting, graphs and lists. */
class DiscreteLessonsTest {
    private static final TestSite SITE = TestSite.shared();

    static Stream<String> presets() {
        return Stream.of("counting-rules", "clustering", "merge-sort", "spanning-trees", "list-recovery")
                .map(slug -> TestSite.CATALOGUE.find(slug).orElseThrow())
                .flatMap(entry -> entry.presets().stream().map(preset -> entry.path() + "?preset=" + preset.id()));
    }

    @ParameterizedTest
    @MethodSource("presets")
    void everyStepChangesTheLeadDrawing(String address) {
        var page = SITE.get(address).html();
        var marks = page.select(".panel.open svg [data-from]");
        var pictures = IntStream.rangeClosed(
                        1, marks.isEmpty() ? 0 : page.select(".steps li").size())
                .mapToObj(step -> marks.stream()
                        .filter(mark -> Integer.parseInt(mark.attr("data-from")) <= step
                                && step <= Integer.parseInt(mark.attr("data-to")))
                        .map(mark -> mark.attr("d")
                                + mark.attr("transform")
                                + mark.className().replace("off", "").strip()
                                + mark.text())
                        .sorted()
                        .toList())
                .toList();

        for (int step = 1; step < pictures.size(); step++) {
            assertThat(pictures.get(step)).as("step %d", step + 1).isNotEqualTo(pictures.get(step - 1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            counting-rules?preset=twenty-ballots | 1  | B and D tie for lowest
            counting-rules?preset=twenty-ballots | 6  | A and F tie for lowest, on 10
            counting-rules?preset=three-winners  | 3  | Knoxville has 58 of the 100
            clustering?preset=seven              | 8  | E–F, at 5
            clustering?preset=seven              | 9  | 18 (D–G), is not less than the isolation, 7
            clustering?preset=content            | 4  | 5 (A–B), is not less than the isolation, 4
            merge-sort?preset=fourteen           | 7  | Pass 1 merges
            merge-sort?keys=2+3+1+2              | 4  | Both heads are 2
            merge-sort?preset=nearly             | 2  | merges 3 pairs
            spanning-trees?preset=square         | 5  | that is tree 2
            spanning-trees?edges=A-B%0AB-C%0AC-A%0AC-D | 11 | edge 1, A–B, and leave it out
            spanning-trees?edges=A-B%0AB-C%0AC-A%0AC-D | 14 | that is tree 3
            list-recovery?preset=chain           | 11 | C is freed
            list-recovery?preset=ring-leaks      | 9  | a leak
            list-recovery?preset=survivor        | 7  | lowers Keep to 1
            list-recovery?preset=survivor        | 9  | Keep is freed
            list-recovery?preset=ring-survives   | 12 | nothing is freed
            """)
    void theStepsThatTheProseLinksToSayWhatItClaims(String run, int step, String words) {
        assertThat(SITE.get("/lessons/" + run)
                        .html()
                        .select(".steps li")
                        .get(step - 1)
                        .text())
                .contains(words);
    }

    @Test
    void ballotsSeatsAndWithdrawalsGoToTheOtherRulesAndBack() {
        var start = "/lessons/election?preset=clones&withdraw=D3&seats=2";

        var rules = carry(start, "counting-rules");

        assertThat(result(rules).path("candidates")).isEqualTo(result(start).path("candidates"));
        assertThat(result(rules).at("/outcomes/0/names")).hasSize(2);
        assertThat(result(carry(rules, "election"))).isEqualTo(result(start));
    }

    @Test
    void fiftyCandidatesGoToTheOtherRules() {
        var rules = carry("/lessons/election?ballots=" + "01".repeat(50), "counting-rules");

        assertThat(result(rules).path("candidates")).hasSize(50);
    }

    @Test
    void pointsAndTheirMetricGoToTheDendrogramAndBack() {
        var start = "/lessons/clustering?preset=city-block";

        var tree = carry(start, "dendrogram");

        assertThat(result(tree).at("/levels/1").asDouble()).isEqualTo(2.5);
        assertThat(result(carry(tree, "clustering"))).isEqualTo(result(start));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spanning-trees?edges=A",
                "spanning-trees?edges=A-A",
                "spanning-trees?edges=A-A%0AA-B%0AA-B",
                "list-recovery?script=recover",
                "list-recovery?script=new+A%0Alink+A+A%0Alink+A+A",
                "clustering?kind=points&data=1%0A1",
                "clustering?kind=points&data=0+0+0%0A0+0+1%0A0+0+9",
                "merge-sort?keys=0+0+0",
                "merge-sort?pattern=sorted&count=2000",
                "counting-rules?ballots=A%3DB%3DC%3DD%3DE%3DF%3DG%3DH%3DI%3DJ%3DK%3DL&seats=12"
            })
    void theSmallestAndLargestRunsAreDrawn(String run) {
        var reply = SITE.get("/lessons/" + run);

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.html().select("#result").html()).contains("<figure").doesNotContain("NaN", "Infinity");
    }

    private static String carry(String address, String target) {
        return SITE.postForm(address.replace("?", "/into/" + target + "?"), Map.of())
                .header("Location");
    }

    private static JsonNode result(String address) {
        return SITE.runAddress(address).json().path("result");
    }
}
