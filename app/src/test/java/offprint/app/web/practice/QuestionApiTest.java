package offprint.app.web.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionApiTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String QUESTIONS = "/api/v1/lessons/merge-sort/questions";

    private static TestSite.Reply answer(String id, String... answers) {
        return SITE.postJson(QUESTIONS + "/" + id, Map.of("seed", 7, "answers", answers));
    }

    @Test
    void aVariantHasItsInputsAndNothingMore() {
        var asked = SITE.get(QUESTIONS + "/count-the-runs?seed=7").json();

        assertThat(SITE.get(QUESTIONS).json().findValuesAsText("kind")).contains("bet", "problem", "build", "drill");
        assertThat(asked.fieldNames()).toIterable().containsExactly("id", "kind", "seed", "prompt", "inputs", "answer");
        assertThat(asked.path("inputs").toString()).isEqualTo("{\"keys\":\"27 30 19 22 9 18 14 24 8 7\"}");
        assertThat(asked.path("prompt").asText()).contains("27, 30, 19").endsWith("Give a whole number.");
        assertThat(asked.path("answer").toString()).isEqualTo("{\"type\":\"number\",\"options\":[]}");
    }

    @Test
    void aProblemStaysOpenAfterAMistakeAndIsFinishedByTheKey() {
        var wrong = answer("count-the-runs", "6").json();
        var right = answer("count-the-runs", "10/2").json();

        assertThat(wrong.path("feedback").asText()).startsWith("Not quite. That is how many rising stretches");
        assertThat(wrong.toString())
                .startsWith("{\"score\":0.0,\"finished\":false")
                .endsWith("\"solution\":null}");
        assertThat(right.toString())
                .startsWith("{\"score\":1.0,\"finished\":true")
                .endsWith("\"solution\":[\"5\"]}");
    }

    @Test
    void aBetIsFinishedByAWrongAnswerAndItsLinksAreAddresses() {
        var lost = answer("blocks-or-interleaved", "the second").json();

        assertThat(lost.path("score").asDouble()).isZero();
        assertThat(lost.path("solution").toString()).isEqualTo("[\"The first\"]");
        assertThat(lost.path("feedback").asText()).contains("(/lessons/merge-sort?preset=fourteen&keys=1+3+5+7");
    }

    @Test
    void aDrillGoesOnFromTheTrueStateAfterAWrongMove() {
        var second = answer("be-the-merge", "19", "3").json();
        var end = answer("be-the-merge", "19", "3", "3", "5", "8").json();

        assertThat(second.path("score").asDouble()).isEqualTo(0.2);
        assertThat(second.at("/next/prompt").asText()).contains("The merged list ends at 1.");
        assertThat(second.path("solution").isNull()).isTrue();
        assertThat(end.path("score").asDouble()).isEqualTo(0.8);
        assertThat(end.path("next").isNull()).isTrue();
        assertThat(end.path("solution")).hasSize(5);
        assertThat(answer("be-the-merge", "19", "1", "3", "5", "8", "14").status())
                .isEqualTo(422);
    }

    @Test
    void aBuildAcceptsAnyAnswerThatPassesAndRefusesBadInputBesideItsField() {
        assertThat(answer("worst-case", "2 6 4 8 1 5 3 7").json().path("score").asDouble())
                .isOne();
        assertThat(answer("worst-case", "1 2 x").json().at("/errors/0/field").asText())
                .isEqualTo("keys");
        assertThat(answer("worst-case", "1 ".repeat(1001))
                        .json()
                        .at("/errors/0/message")
                        .asText())
                .contains("2,000 characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {"seed": 7, "answers": ["five"]}       | 422 | answers
                    {"seed": 7, "answers": []}             | 422 | answers
                    {"seed": 7, "answers": ["5", "6"]}     | 422 | answers
                    {"seed": 7, "answers": "5"}            | 422 | answers
                    {"seed": 7, "answers": [null]}         | 422 | answers
                    {"seed": 7.5, "answers": ["5"]}        | 422 | seed
                    {"seed": 7, "giveup": true}            | 422 | giveup
                    {"seed": 7, "giveUp": "yes"}           | 422 | giveUp
                    {"seed": 7, "answers": ["5"]} and more | 400 | ''
                    ["5"]                                  | 400 | ''
                    """)
    void aRequestThatCannotBeReadIsRefused(String body, int status, String field) {
        var reply =
                SITE.post(QUESTIONS + "/count-the-runs", "application/json", HttpRequest.BodyPublishers.ofString(body));

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.json().at("/errors/0/field").asText()).isEqualTo(field);
    }

    @Test
    void anUnknownQuestionIsNotFound() {
        assertThat(SITE.get(QUESTIONS + "/nothing").status()).isEqualTo(404);
        assertThat(SITE.get("/lessons/merge-sort/questions/nothing").status()).isEqualTo(404);
    }

    @Test
    void markingHasTheDeadlineOfARun() {
        try (var hurried = new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofNanos(-1))) {
            var reply = hurried.postJson(QUESTIONS + "/count-the-runs", Map.of("answers", List.of("5")));

            assertThat(reply.json().path("type").asText()).isEqualTo("/api#deadline");
        }
    }

    @Test
    void aDrillsFigureHoldsNothingFromLaterMoves() {
        var card = "/lessons/merge-sort/questions/be-the-merge?seed=7";
        var first = SITE.get(card, "HX-Request", "true").html();
        var second = SITE.get(card + "&answer-1=19", "HX-Request", "true").html();

        assertThat(first.select(".scene path.thin, .scene path.bold"))
                .as("arrows")
                .isEmpty();
        assertThat(second.select(".scene path.thin, .scene path.bold")).isNotEmpty();
        assertThat(second.select(".scene .off")).isEmpty();
    }
}
