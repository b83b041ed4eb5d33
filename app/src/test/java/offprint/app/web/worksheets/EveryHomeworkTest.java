package offprint.app.web.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of the site's questions can be printed, set, and answered for full marks through its own form. */
class EveryHomeworkTest {
    @TempDir
    static Path folder;

    private static TestSite site;

    @BeforeAll
    static void start() {
        site = new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1), folder);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    static Stream<String> lessons() {
        return TestSite.CATALOGUE.entries().stream()
                .filter(entry -> !entry.questions().isEmpty())
                .map(Entry::slug);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theSolutionOfAStudentsOwnVariantEarnsFullMarks(String slug) throws SQLException {
        var questions = TestSite.CATALOGUE.find(slug).orElseThrow().questions();
        var teacher = Teacher.making(
                site,
                questions.stream()
                        .map(question -> Map.of("question", slug + "/" + question.id()))
                        .toArray());
        assertThat(teacher.get("/answers").html().select(".key")).hasSameSizeAs(questions);
        teacher.set("tries", "1");
        String ann = teacher.joining("Ann");

        for (int i = 0; i < questions.size(); i++) {
            String unanswered = teacher.open(ann, i).body();
            String seed = seedOf(teacher.item(i));
            var solution = site.postJson(
                            "/api/v1/lessons/" + slug + "/questions/"
                                    + questions.get(i).id(),
                            Map.of("seed", seed, "giveUp", true))
                    .json()
                    .path("solution")
                    .valueStream()
                    .map(JsonNode::asText)
                    .toArray(String[]::new);
            for (int moves = questions.get(i).kind() == Question.Kind.DRILL ? 1 : solution.length;
                    moves <= solution.length;
                    moves++) {
                assertThat(teacher.answer(ann, i, Arrays.copyOf(solution, moves))
                                .status())
                        .as("%s at seed %s", questions.get(i).id(), seed)
                        .isEqualTo(303);
            }
            assertThat(unanswered).doesNotContain(seed, "class=\"reply");
            assertThat(teacher.open(ann, i).body())
                    .contains("class=\"reply right key\"")
                    .doesNotContain(seed);
        }
        assertThat(teacher.get("/moodle.csv").body()).endsWith("Ann,100\r\n");
    }

    @Test
    void aDrillsEarlierMovesCannotBeRewritten() {
        var teacher = Teacher.making(site, Map.of("question", "merge-sort/be-the-merge"));
        teacher.set();
        String ann = teacher.joining("Ann");
        var first = teacher.open(ann, 0).html().select(".options button").eachAttr("value");
        teacher.answer(ann, 0, first.get(0));

        teacher.answer(
                ann,
                0,
                first.get(1),
                teacher.open(ann, 0).html().select(".options button").val());

        assertThat(teacher.open(ann, 0)
                        .html()
                        .select("[type=hidden][name^=answer]")
                        .eachAttr("value"))
                .hasSize(2)
                .startsWith(first.get(0));
    }

    private static String seedOf(String item) throws SQLException {
        try (var connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("offprint.db"));
                var query = connection.prepareStatement("SELECT seed FROM attempt WHERE item_id = ?")) {
            query.setString(1, item);
            try (var row = query.executeQuery()) {
                assertThat(row.next()).isTrue();
                return row.getString(1);
            }
        }
    }
}
