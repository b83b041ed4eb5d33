package offprint.app.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Query;
import offprint.app.content.View;
import offprint.app.lesson.FieldError;
import offprint.app.store.SavedTexts;
import offprint.app.store.StoreException;

/** Makes the addresses of runs, and short links to them. */
public final class Permalinks {
    /** What to tell someone whose run has no permalink. */
    public static final String NOT_SAVED =
            "The link to this run could not be saved, because the server’s store is full or down.";

    public static final int LONGEST_ADDRESS = 1800;

    public static final int LONGEST_SHORTENED = 8000;
    private static final Pattern LESSON_ADDRESS =
            Pattern.compile("/lessons/([a-z0-9-]++)(?:/sweep)?(?:\\?([!-~&&[^#]]*+))?(?:#" + View.PATTERN + ")?");

    private final Catalogue catalogue;
    private final SavedTexts saved;
    private final Resolver resolver;

    public Permalinks(Catalogue catalogue, SavedTexts saved, Resolver resolver) {
        this.catalogue = catalogue;
        this.saved = saved;
        this.resolver = resolver;
    }

    /**
     * Names the preset and the fields that differ from it. While that is too long, the longest value is saved and its
     * id takes its place. Empty if such a value could not be saved.
     */
    public Optional<Permalink> of(Setup setup) {
        Map<String, String> changed = changes(setup);
        Map<String, String> refs = new HashMap<>();
        Iterator<String> longestFirst = changed.keySet().stream()
                .sorted(Comparator.comparingInt((String name) -> encodedLength(name, changed))
                        .reversed())
                .iterator();
        try {
            while (isTooLong(setup, changed, refs)) {
                String name = longestFirst.next();
                refs.put(name, saved.save(SavedTexts.Kind.FIELD, changed.getOrDefault(name, "")));
            }
        } catch (StoreException failure) {

            return Optional.empty();
        }
        return Optional.of(new Permalink(setup.entry().path(), query(setup, changed, refs), refs));
    }

    /** Saves one of this site's lesson addresses, and whatever it refers to, for good. Returns the short path. */
    public String shorten(String address) {
        keepRun(address, Map.of());
        String id = saved.save(SavedTexts.Kind.LINK, address);
        keep(SavedTexts.Kind.LINK, id);
        return "/r/" + id;
    }

    /**
     * Checks that an address is one of a lesson here, and keeps whatever it refers to for good.
     *
     * @param data by their ids, saved texts that came from another server
     * @return its parameters that a page would ignore
     */
    public List<FieldError> keepRun(String address, Map<String, String> data) {
        Matcher parts = parts(address);
        Entry entry = catalogue.find(parts.group(1)).orElseThrow();
        Submission link = submission(Objects.requireNonNullElse(parts.group(2), ""));
        Submission spelt = spelt(link, data);
        List<Resolver.Resolved> runs = Stream.concat(Stream.of(spelt), Pin.within(spelt).stream())
                .map(run -> resolver.resolve(entry, run))
                .toList();
        if (runs.stream()
                .anyMatch(run -> !run.notes().isEmpty() || !run.unreadable().isEmpty())) {
            throw Failure.invalid(
                    "permalink",
                    "This link holds data that we do not store, such as voters’ names. Open it, and share the link that the page gives.");
        }
        for (String ref : refs(link)) {
            Optional.ofNullable(data.get(ref)).ifPresent(text -> saved.save(SavedTexts.Kind.FIELD, text));
            if (saved.size(SavedTexts.Kind.FIELD, ref) > 0) {
                keep(SavedTexts.Kind.FIELD, ref);
            }
        }
        return runs.stream().flatMap(run -> run.unknown().stream()).toList();
    }

    /** The saved texts that a lesson's address refers to, by their ids. */
    public Map<String, String> dataOf(String address) {
        Map<String, String> data = new LinkedHashMap<>();
        refs(submission(Objects.requireNonNullElse(parts(address).group(2), "")))
                .forEach(ref -> saved.find(SavedTexts.Kind.FIELD, ref).ifPresent(text -> data.put(ref, text)));
        return data;
    }

    private Matcher parts(String address) {
        Matcher parts = LESSON_ADDRESS.matcher(address);
        if (address.length() > LONGEST_SHORTENED
                || !parts.matches()
                || catalogue.find(parts.group(1)).isEmpty()) {
            throw notALesson();
        }
        return parts;
    }

    private static List<String> refs(Submission link) {
        return link.values().entrySet().stream()
                .filter(parameter -> parameter.getKey().endsWith(Resolver.REF))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** With those texts in place of their ids, so that they can be checked before they are stored. */
    private static Submission spelt(Submission link, Map<String, String> data) {
        Map<String, String> values = new LinkedHashMap<>(link.values());
        link.values().forEach((name, ref) -> {
            if (name.endsWith(Resolver.REF) && data.containsKey(ref)) {
                values.put(name.substring(0, name.length() - Resolver.REF.length()), data.get(ref));
            }
        });
        return new Submission(values, Map.of(), false);
    }

    /** The address that a short link stands for. */
    public String expand(String id) {
        return saved.find(SavedTexts.Kind.LINK, id)
                .orElseThrow(() -> new Failure(
                        Failure.Kind.NOT_FOUND,
                        "This server has no such short link. Check that the whole link was copied."));
    }

    private static Submission submission(String query) {
        try {
            return new Submission(Query.read(query), Map.of(), false);
        } catch (IllegalArgumentException brokenEscape) {
            throw notALesson();
        }
    }

    private void keep(SavedTexts.Kind kind, String id) {
        if (!saved.keep(kind, id)) {
            throw new Failure(Failure.Kind.BUSY, NOT_SAVED);
        }
    }

    private static Map<String, String> changes(Setup setup) {
        Map<String, String> changed = new LinkedHashMap<>(setup.texts());
        changed.entrySet().removeAll(setup.entry().textsOf(setup.preset()).entrySet());
        if (changed.isEmpty() && setup.preset().isEmpty()) {
            // A bare address means the first preset, so a run of pure defaults spells out a short field.
            Map.Entry<String, String> shortest = Collections.min(
                    setup.texts().entrySet(),
                    Comparator.comparingInt(field -> field.getValue().isEmpty()
                            ? LONGEST_ADDRESS
                            : field.getKey().length() + field.getValue().length()));
            changed.put(shortest.getKey(), shortest.getValue());
        }
        return changed;
    }

    private static boolean isTooLong(Setup setup, Map<String, String> changed, Map<String, String> refs) {
        return changed.keySet().stream()
                        .anyMatch(name -> !refs.containsKey(name) && encodedLength(name, changed) > LONGEST_ADDRESS)
                || setup.entry().path().length()
                                + 1
                                + query(setup, changed, refs).length()
                        > LONGEST_ADDRESS;
    }

    /** A text that is too long before it is encoded is spared the encoding. */
    private static int encodedLength(String name, Map<String, String> changed) {
        String text = changed.getOrDefault(name, "");
        return text.length() > LONGEST_ADDRESS
                ? text.length()
                : Query.write(Map.of(name, text)).length();
    }

    private static String query(Setup setup, Map<String, String> changed, Map<String, String> refs) {
        Map<String, String> parameters = new LinkedHashMap<>();
        if (!setup.preset().isEmpty()) {
            parameters.put(Resolver.PRESET, setup.preset());
        }
        changed.forEach((name, text) ->
                parameters.put(refs.containsKey(name) ? name + Resolver.REF : name, refs.getOrDefault(name, text)));
        return Query.write(parameters);
    }

    private static Failure notALesson() {
        return Failure.invalid(
                "permalink", "Give the permalink of a lesson on this site: a path that starts with /lessons/.");
    }
}
