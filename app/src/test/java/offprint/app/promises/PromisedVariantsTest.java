package offprint.app.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.questions.Questions;
import offprint.app.run.Json;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;

class PromisedVariantsTest {
    private static final Ledger VARIANTS = new Ledger("variants.txt");
    private static final int SEEDS = 12;

    @Test
    void everyQuestionKeepsItsKindAndTheInputsOptionsAndSolutionOfEachSeed() throws IOException {
        var today = new LinkedHashMap<String, Set<String>>();
        for (var entry : TestSite.CATALOGUE.entries()) {
            for (var question : entry.questions()) {
                today.put(
                        entry.slug() + "/" + question.id(),
                        new TreeSet<>(Set.of(question.kind().key(), "seeds " + digest(entry, question))));
            }
        }
        if (Ledger.PINNING) {
            var unpinned = new LinkedHashMap<>(today);
            VARIANTS.promises().forEach(promise -> unpinned.remove(promise.owner()));
            VARIANTS.pin(unpinned);
        }

        assertThat(VARIANTS.promises().stream().map(Ledger.Promise::owner))
                .as("a new question is pinned with -Doffprint.rewrite")
                .containsAll(today.keySet());
        assertThat(VARIANTS.broken(
                        promise -> today.getOrDefault(promise.owner(), Set.of()).contains(promise.name())))
                .isEmpty();
    }

    /** Fields at their defaults are left out, so that a lesson can gain one. */
    private static String digest(Entry entry, Question question) {
        var facts = new ArrayList<>();
        for (int seed = 1; seed <= (question.draw().isEmpty() ? 1 : SEEDS); seed++) {
            var variant = Questions.VARIANTS.of(entry, question, seed);
            var inputs = new TreeMap<>(variant.setup().texts());
            inputs.entrySet().removeAll(entry.defaults().entrySet());
            var solution = variant.giveUp().ending().solution();
            facts.add(List.of(
                    inputs, variant.asking().type().key(), variant.asking().options(), solution));
            for (int made = 1; made < variant.moves(); made++) {
                facts.add(variant.mark(solution.subList(0, made)).next().options());
            }
        }
        return UUID.nameUUIDFromBytes(Json.write(facts).getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 13);
    }
}
