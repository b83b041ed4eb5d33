package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.content.Catalogue;
import offprint.app.lesson.Field;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;

class DeadlineTest {
    private final AtomicInteger attempts = new AtomicInteger();

    /** The election's declaration and content, with a run that never ends when there are two seats. */
    private final class Endless implements Lesson {
        private final Lesson real =
                TestSite.CATALOGUE.find("election").orElseThrow().lesson();

        @Override
        public String slug() {
            return real.slug();
        }

        @Override
        public List<Field<?>> fields() {
            return real.fields();
        }

        @Override
        public Class<? extends Record> resultType() {
            return real.resultType();
        }

        @Override
        public Outcome run(Inputs inputs) {
            if (inputs.get(fields().get(1)).equals(2)) {
                attempts.incrementAndGet();
                Stream.generate(() -> 0).forEach(turn -> Cancellation.check());
            }
            return real.run(inputs);
        }
    }

    @Test
    void aRunThatMissesItsDeadlineIsExplainedKeepsTheFormAndIsNotCached() {
        try (var site = new TestSite(Catalogue.of(List.of(new Endless())), Long.MAX_VALUE, Duration.ofSeconds(1))) {
            var problem = site.run("election", Map.of("seats", "2")).json();
            site.run("election", Map.of("seats", "2"));
            var page = site.get("/lessons/election?seats=2");

            assertThat(List.of(problem.path("status").asInt(), page.status())).containsOnly(422);
            assertThat(problem.path("type").asText()).isEqualTo("/api#deadline");
            assertThat(page.html().select("#trouble").text())
                    .isEqualTo("The run was stopped after 1 second. Try it with less data.");
            assertThat(page.html().select("#field-seats").val()).isEqualTo("2");
            assertThat(attempts).hasValue(3);
        }
    }

    @Test
    void aSweepSharesOneDeadlineAndKeepsWhatItReached() {
        try (var site = new TestSite(Catalogue.of(List.of(new Endless())), Long.MAX_VALUE, Duration.ofSeconds(3))) {
            var page = site.get("/lessons/election/sweep?_field=seats&_from=1&_to=4&_count=4");

            assertThat(page.status()).isEqualTo(422);
            assertThat(page.html().select("#trouble").text()).startsWith("The sweep ran out of time");
            assertThat(page.html().select("#result tbody td:last-child").eachText())
                    .containsExactly("1 of 1", "Not reached.", "Not reached.", "Not reached.");
            assertThat(attempts).hasValue(1);
        }
    }
}
