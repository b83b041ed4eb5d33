package offprint.app.web.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import offprint.app.content.Entry;
import offprint.app.lesson.figure.Drawing;
import offprint.app.run.Agreement;
import offprint.app.run.Failure;
import offprint.app.run.Runner;
import offprint.app.run.Setup;

/**
 * What pages show of the presets' own runs. It is computed once, and kept apart from the cache of runs so that a
 * crowd cannot push it out. A site that is too busy to compute it leaves it out, and serves the rest of the page.
 */
public final class Showcase {
    private final Runner runner;
    private final Map<String, Drawing> thumbnails = new ConcurrentHashMap<>();
    private final Map<String, List<Agreement.Sheet>> printed = new ConcurrentHashMap<>();

    public Showcase(Runner runner) {
        this.runner = runner;
    }

    Optional<Drawing> thumbnail(Entry entry) {
        return once(
                thumbnails,
                entry,
                () -> Thumbnail.of(runner.report(Setup.first(entry)).report().orElseThrow()));
    }

    /** The printed figures beside the computed ones. */
    public List<Agreement.Sheet> printed(Entry entry) {
        return once(
                        printed,
                        entry,
                        () -> entry.presets().stream()
                                .filter(preset -> !preset.printed().isEmpty())
                                .flatMap(preset ->
                                        Agreement.Sheet.of(preset, runner.report(Setup.of(entry, preset))).stream())
                                .toList())
                .orElse(List.of());
    }

    private static <T> Optional<T> once(Map<String, T> known, Entry entry, Supplier<T> compute) {
        try {
            if (!known.containsKey(entry.slug())) { // not computeIfAbsent, which would hold a lock while it queues
                known.put(entry.slug(), compute.get());
            }
            return Optional.ofNullable(known.get(entry.slug()));
        } catch (Failure busy) {
            return Optional.empty();
        }
    }
}
