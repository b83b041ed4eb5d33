package offprint.app.web.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.lessons.StagedRun;
import offprint.app.questions.Questions;
import offprint.app.web.TestSite;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every question over HTTP, as a page with no scripts and a program would use it. */
class EveryCardTest {
    private static final TestSite SITE = TestSite.shared();
    private static final int SEED = 7;

    @ParameterizedTest
    @MethodSource("offprint.app.questions.Questions#all")
    void itsPageHoldsNothingOfTheEndingUntilItIsFinished(Entry entry, Question question) {
        var address = entry.pathOf(question) + "?seed=" + SEED;
        var open = SITE.get(address);
        var page = open.html();
        var givenUp = SITE.get(address + "&give-up=1", "HX-Request", "true").html();
        var explanation = Jsoup.parse(entry.markdown()
                        .blocks(Questions.VARIANTS
                                .of(entry, question, SEED)
                                .giveUp()
                                .ending()
                                .explanation()))
                .text();

        assertThat(open.status()).as(address).isEqualTo(200);
        assertThat(page.select("[id]").eachAttr("id")).as(address).doesNotHaveDuplicates();
        assertThat(page.select("#question .reply, #question [data-plays], #question[data-score]"))
                .isEmpty();
        assertThat(page.select("#question").attr("data-address").isEmpty())
                .as("%s: only a build has the address of its run", address)
                .isEqualTo(question.kind() != Question.Kind.BUILD);
        assertThat(page.select(".scene [data-from]").eachAttr("data-from")).allMatch("0"::equals);
        assertThat(page.text()).as(address).doesNotContain(explanation);
        assertThat(givenUp.text()).as(address).contains(explanation);
        var runs = new ArrayList<>(givenUp.select("a[data-run]").eachAttr("href"));
        runs.add(givenUp.select("#question").attr("data-address"));
        for (var link : runs) {
            var parts = link.split("#", -1);
            var run = SITE.get(parts[0]);
            assertThat(run.status()).as(link).isEqualTo(200);
            StagedRun.of(run.html()).assertHas(parts.length > 1 ? parts[1] : "", address);
        }
    }

    @ParameterizedTest
    @MethodSource("offprint.app.questions.Questions#all")
    void itsSolutionEarnsOneByTheApiAndByItsForm(Entry entry, Question question) {
        var api = Questions.api(entry, question);
        var asked = SITE.get(api + "?seed=" + SEED).json();
        var solution =
                SITE.postJson(api, Map.of("seed", SEED, "giveUp", true)).json().path("solution");
        var form = new HashMap<>(Map.of("seed", String.valueOf(SEED)));

        assertThat(SITE.postJson(api, Map.of("seed", SEED, "answers", solution))
                        .json()
                        .path("score")
                        .asDouble())
                .as(api)
                .isOne();
        assertThat(SITE.postJson("/api/v1" + entry.path() + "/run", asked.path("inputs"))
                        .json()
                        .path("result"))
                .as("%s: its inputs give its run", api)
                .isEqualTo(SITE.run(
                                entry.slug(),
                                Questions.VARIANTS
                                        .of(entry, question, SEED)
                                        .setup()
                                        .texts())
                        .json()
                        .path("result"))
                .isNotEmpty();
        for (int i = 0; i < solution.size(); i++) {
            form.put("answer-" + (i + 1), solution.get(i).asText());
            if (question.kind() == Question.Kind.DRILL || i == solution.size() - 1) {
                var card = SITE.postForm(entry.pathOf(question), form, "HX-Request", "true")
                        .html();
                assertThat(card.select(".reply.right")).as("%s %s", api, form).hasSize(1);
                assertThat(card.select("#question").attr("data-score"))
                        .isEqualTo(i == solution.size() - 1 ? "1.0" : "");
            }
        }
    }

    /** Damages the solution, a few characters at a time. Whatever comes of it must be a mark or a refusal. */
    @ParameterizedTest
    @MethodSource("offprint.app.questions.Questions#all")
    void noAnswerIsAServerError(Entry entry, Question question) {
        var random = new Random(question.id().hashCode());
        var scraps = List.of("", "\n", " ", "0", "-", ",", "$", "<b>", "e9", "9999", "/0", "1");
        var solution =
                Questions.VARIANTS.of(entry, question, SEED).giveUp().ending().solution();
        for (int round = 0; round < (question.kind() == Question.Kind.BUILD ? 16 : 3); round++) {
            var form = new HashMap<>(Map.of("seed", String.valueOf(SEED)));
            int damaged = random.nextInt(solution.size());
            for (int i = 0; i < solution.size(); i++) {
                var text = new StringBuilder(solution.get(i));
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), scraps.get(random.nextInt(scraps.size())));
                form.put("answer-" + (i + 1), i == damaged ? text.toString() : solution.get(i));
            }

            assertThat(SITE.postForm(entry.pathOf(question), form, "HX-Request", "true")
                            .status())
                    .as("%s %s", entry.pathOf(question), form)
                    .isIn(200, 422);
        }
    }
}
