package offprint.app.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.content.Prose;
import offprint.app.content.Question;
import offprint.app.lesson.Control;
import offprint.app.run.Failure;
import offprint.app.web.TestSite;
import offprint.app.wording.Numbers;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every question, including those not yet written. */
public class EveryQuestionTest {
    private static final int SEEDS = 200;
    private static final int LEAST_VARIANTS = 20;
    private static final int MOST_MEAN_DRAWS = 25;
    private static final String UNFILLED = "\\{\\{|\\d[eE][-+]?\\d|NaN|Infinity|\\bnull\\b|and \\d+ others";

    @Test
    void everyLessonInThePublicationsContentsHasTwoBetsTwoProblemsAndABuild() {
        var slugs = TestSite.CATALOGUE.publications().stream()
                .flatMap(publication -> publication.items().stream())
                .flatMap(item -> item.lessons().stream())
                .distinct()
                .toList();

        assertThat(slugs).hasSizeGreaterThanOrEqualTo(31).allSatisfy(slug -> {
            var kinds = TestSite.CATALOGUE.find(slug).orElseThrow().questions().stream()
                    .map(Question::kind)
                    .toList();
            assertThat(Collections.frequency(kinds, Question.Kind.BET))
                    .as("bets")
                    .isGreaterThanOrEqualTo(2);
            assertThat(Collections.frequency(kinds, Question.Kind.PROBLEM))
                    .as("problems")
                    .isGreaterThanOrEqualTo(2);
            assertThat(kinds).contains(Question.Kind.BUILD);
        });
    }

    @ParameterizedTest
    @MethodSource("offprint.app.questions.Questions#lessons")
    void aLessonsBetsAreInItsProseAndTheFirstComesEarly(Entry entry) {
        assertThat(entry.questions())
                .map(Question::id)
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z0-9-]{1,40}"));
        assertThat(entry.prose().passages().stream().map(Prose.Passage::bet).filter(id -> !id.isEmpty()))
                .as("%s: the bets in the prose", entry.slug())
                .containsExactlyElementsOf(entry.questions().stream()
                        .filter(question -> question.kind() == Question.Kind.BET)
                        .map(Question::id)
                        .toList());
        assertThat(entry.prose().passages().get(0))
                .as("%s: the words before the first bet", entry.slug())
                .matches(first -> first.bet().isEmpty()
                        || Jsoup.parse(first.html()).text().split(" ", -1).length < 220);
    }

    @ParameterizedTest
    @MethodSource("offprint.app.questions.Questions#all")
    void overTwoHundredSeedsTheSolutionEarnsOneAndEveryMistakeGetsItsReply(Entry entry, Question question) {
        check(Questions.VARIANTS, entry, question);
    }

    public static void check(Variants source, Entry entry, Question question) {
        var name = entry.slug() + "/" + question.id();
        var drawn = IntStream.rangeClosed(1, question.draw().isEmpty() ? 2 : SEEDS)
                .parallel()
                .mapToObj(seed -> checked(source, entry, question, seed))
                .toList();
        var variants = drawn.stream().map(Variants.Drawn::variant).toList();

        hasItsParts(name, entry, question);
        assertThat(drawn.stream().mapToInt(Variants.Drawn::draws).average().orElseThrow())
                .as("%s: draws for each fair variant", name)
                .isLessThan(MOST_MEAN_DRAWS);
        if (question.kind() == Question.Kind.PROBLEM || question.kind() == Question.Kind.DRILL) {
            varies(name, variants);
            keepsItsKey(name, question, variants);
        }
    }

    private static Variants.Drawn checked(Variants source, Entry entry, Question question, int seed) {
        var name = entry.slug() + "/" + question.id() + " with seed " + seed;
        try {
            var drawn = source.draw(entry, question, seed);
            marksRightly(name, drawn.variant());
            return drawn;
        } catch (RuntimeException failure) {
            var errors = failure instanceof Failure refused ? refused.errors() : "";
            throw new AssertionError(name + ": " + failure + " " + errors, failure);
        }
    }

    private static void marksRightly(String name, Variant variant) {
        var givenUp = variant.giveUp();
        var right = variant.mark(givenUp.ending().solution());
        var words = new ArrayList<>(List.of(
                variant.asking().prompt(), right.feedback(), givenUp.ending().explanation()));

        assertThat(givenUp.score()).as(name).isZero();
        assertThat(right.score()).as(name).isOne();
        assertThat(right.ending()).as(name).isEqualTo(givenUp.ending());
        assertThat(variant.slips()).as(name).isNotEmpty();
        for (var slip : variant.slips()) {
            var wrong = variant.mark(slip.answers());
            assertThat(wrong.score()).as("%s: %s", name, slip).isLessThan(1);
            assertThat(wrong.isLatestRight()).as("%s: %s", name, slip).isFalse();
            assertThat(wrong.feedback())
                    .as("%s: %s", name, slip.answers())
                    .isEqualTo(slip.reply())
                    .isNotBlank();
            words.add(wrong.feedback());
            words.add(wrong.next() == null ? "" : wrong.next().prompt());
        }
        for (var text : words) {
            assertThat(text).as(name).doesNotContainPattern(UNFILLED);
        }
        if (variant instanceof Build) {
            var start = variant.asking().options().stream()
                    .map(variant.setup().texts()::get)
                    .toList();
            assertThat(variant.mark(start).score())
                    .as("%s: the starting input", name)
                    .isZero();
        }
        var after = variant.setupAfter(givenUp.ending().solution());
        assertThat(after.texts().entrySet().stream()
                        .filter(field -> !after.entry()
                                .textsOf(after.preset())
                                .entrySet()
                                .contains(field))
                        .mapToInt(field -> field.getValue().length())
                        .sum())
                .as("%s: the inputs must fit in an address", name)
                .isLessThan(8000);
    }

    private static void hasItsParts(String name, Entry entry, Question question) {
        assertThat(List.of(question.title(), question.prompt(), question.explanation()))
                .as("%s: title, prompt and explanation", name)
                .noneMatch(String::isBlank);
        assertThat(question.prompt()).as(name).doesNotContain("(run:");
        assertThat(question.choices())
                .as(name)
                .map(Question.Choice::reply)
                .doesNotHaveDuplicates()
                .noneMatch(String::isBlank);
        assertThat(question.hint().isBlank())
                .as("%s: a hint goes with mistakes", name)
                .isEqualTo(question.mistakes().isEmpty());
        assertThat(question.caption().isBlank())
                .as("%s: a caption goes with a stage or a drill", name)
                .isEqualTo(question.stage().isEmpty() && question.kind() != Question.Kind.DRILL);
        if (question.kind() == Question.Kind.BET) {
            assertThat(question.choices()).as(name).hasSizeBetween(2, 4);
            assertThat(question.draw()).as(name).isEmpty();
            assertThat(question.prompt()
                            + question.choices().stream()
                                    .map(Question.Choice::text)
                                    .toList())
                    .as("%s is shown before any run", name)
                    .doesNotContain("{{");
        }
        assertThat(question.edit())
                .as("%s: a switch is too easy to build", name)
                .noneMatch(field -> entry.field(field).control() instanceof Control.Switch);
    }

    /** Neither one answer nor one place among the options may be a good guess. */
    private static void varies(String name, List<Variant> variants) {
        assertThat(variants.stream().map(Variant::asking).distinct().count())
                .as("%s: variants", name)
                .isGreaterThanOrEqualTo(LEAST_VARIANTS);
        assertThat(commonest(variants.stream().map(Variant::solution)))
                .as("%s: the share of the commonest answer", name)
                .isLessThan(0.7);
        var places = new ArrayList<Integer>();
        for (var variant : variants) {
            var solution = variant.solution();
            for (int i = 0; i < solution.size(); i++) {
                var asking = i == 0
                        ? variant.asking()
                        : variant.mark(solution.subList(0, i)).next();
                if (asking.type() == Asking.Type.CHOICE) {
                    assertThat(asking.options()).as(name).hasSizeBetween(2, 12);
                    places.add(asking.options().indexOf(solution.get(i)));
                }
            }
        }
        assertThat(commonest(places.stream()))
                .as("%s: the share of the commonest place of the right option", name)
                .isLessThan(0.7);
    }

    /** A number may turn up by chance, but not nearly always, in what a student sees before the end. */
    private static void keepsItsKey(String name, Question question, List<Variant> variants) {
        var some = variants.subList(0, LEAST_VARIANTS);
        var telling = some.stream().filter(variant -> {
            var seen = new StringBuilder(variant.asking().prompt() + " " + variant.scope.shown(question.hint()));
            variant.slips().forEach(slip -> seen.append(' ').append(slip.reply()));
            variant.scene(0)
                    .ifPresent(scene -> seen.append(' ').append(scene.figure().caption()));
            var key = Pattern.quote(Numbers.minus(variant.solution().get(0)));
            return variant.asking().type() == Asking.Type.NUMBER
                    && Pattern.compile("(?<![\\d.−])" + key + "(?!\\.?\\d)")
                            .matcher(seen)
                            .find();
        });

        assertThat(telling.count()).as("%s: variants that show their key", name).isLessThan(some.size() - 1);
    }

    private static double commonest(Stream<?> values) {
        var counts = values.collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values();
        return counts.isEmpty()
                ? 0
                : Collections.max(counts)
                        / counts.stream().mapToDouble(count -> count).sum();
    }
}
