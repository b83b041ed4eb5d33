package offprint.app.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;

/** Runs lessons on the workers, and remembers recent runs by their inputs. A missed deadline is never remembered. */
public final class Runner {
    private static final long CACHE_BYTES = 32_000_000;

    private final Workers workers;
    private final Cache<Key, Run> cache = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .weigher((Key key, Run run) -> (int) Math.min(Integer.MAX_VALUE, RunSizes.inMemory(key.texts(), run)))
            .build();

    private enum Extent {
        RESULT,
        HEADLINES,
        REPORT
    }

    private record Key(String slug, Map<String, String> texts, Extent extent) {}

    public Runner(Workers workers) {
        this.workers = workers;
    }

    /** The result alone, as the API needs it. */
    public Run result(Setup setup) {
        return run(setup, Extent.RESULT, deadline());
    }

    /** The result and its report. */
    public Run report(Setup setup) {
        return run(setup, Extent.REPORT, deadline());
    }

    /** A report of the headlines alone, and no result, so that a sweep does not crowd other runs out of the cache. */
    Run headlines(Setup setup, Duration allowed) {
        return run(setup, Extent.HEADLINES, allowed);
    }

    /** Does other work for a lesson, such as drawing a map's contours or marking an answer, in the same queue and by the same deadline. */
    public <T> T perform(Entry entry, Supplier<T> work) {
        return workers.perform(work, deadline(), entry.lesson().adviceWhenSlow());
    }

    /** Empties the cache. */
    public void forget() {
        cache.invalidateAll();
    }

    Duration deadline() {
        return workers.deadline();
    }

    private Run run(Setup setup, Extent extent, Duration allowed) {
        // Not cache.get(key, loader): that would hold a lock, and so unrelated runs, for as long as this one takes.
        Key key = new Key(setup.entry().slug(), setup.texts(), extent);
        Run run = cache.getIfPresent(key);
        if (run == null) {
            Lesson lesson = setup.entry().lesson();
            run = workers.perform(() -> compute(setup.entry(), key), allowed, lesson.adviceWhenSlow());
            cache.put(key, run);
        }
        return run;
    }

    private static Run compute(Entry entry, Key key) {
        Inputs inputs = Inputs.read(entry.fields(), key.texts());
        Outcome outcome = inputs.run(entry.lesson()).orElse(null);
        if (outcome == null) {
            return new Run(inputs.feedback(), inputs.errors(), "", List.of(), List.of(), Optional.empty());
        }

        if (key.extent() == Extent.HEADLINES) {
            Report bare = new Report("", outcome.report().get().headlines(), List.of(), List.of());
            return new Run(Map.of(), List.of(), "", List.of(), List.of(), Optional.of(bare));
        }
        return new Run(
                inputs.feedback(),
                List.of(),
                Json.write(outcome.result()),
                Stream.of(inputs.notes(), IdleFields.notes(entry, key.texts()), outcome.notes())
                        .flatMap(List::stream)
                        .toList(),
                outcome.notes(),
                key.extent() == Extent.REPORT ? Optional.of(outcome.report().get()) : Optional.empty());
    }
}
