package offprint.app.run;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import offprint.app.content.Entry;

/**
 * Something that pages show of each lesson's own presets. It is computed once, and kept apart from the cache of runs so
 * that a crowd cannot push it out. A site that is too busy to compute it leaves it out, and serves the rest of the page.
 */
public final class PerLesson<T> {
    private final Map<String, T> known = new ConcurrentHashMap<>();
    private final Function<Entry, T> compute;

    public PerLesson(Function<Entry, T> compute) {
        this.compute = compute;
    }

    public Optional<T> of(Entry entry) {
        try {
            if (!known.containsKey(entry.slug())) { // not computeIfAbsent, which would hold a lock while it queues
                known.put(entry.slug(), compute.apply(entry));
            }
            return Optional.ofNullable(known.get(entry.slug()));
        } catch (Failure busy) {
            return Optional.empty();
        }
    }
}
