package offprint.app.classroom.worksheets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offprint.app.classroom.Tokens;
import offprint.app.input.Limits;
import offprint.app.run.Failure;
import offprint.app.run.Json;
import offprint.app.run.Permalinks;
import offprint.app.store.Worksheets;
import offprint.app.wording.Numbers;

/** Makes, finds, changes and deletes worksheets. The database decides everything, so servers can share one. */
public final class Shelf {
    /** A saved file must fit in one request, with room for the form that carries it. */
    public static final int LARGEST_FILE = Limits.MOST_BYTES - 100_000;

    private static final long CACHED_CHARACTERS = 2_000_000;

    private final Worksheets worksheets;
    private final Questions questions;
    private final Permalinks permalinks;

    /** A whole class reads one worksheet at once, and a revision never changes. */
    private final Cache<Revision, Parsed> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .weigher((Revision revision, Parsed body) -> 200 + body.length())
            .build();

    private record Revision(String id, long number) {}

    private record Parsed(Worksheet worksheet, int length) {}

    public Shelf(Worksheets worksheets, Questions questions, Permalinks permalinks) {
        this.worksheets = worksheets;
        this.questions = questions;
        this.permalinks = permalinks;
    }

    public Hosted create(WorksheetFile file) {
        String id = Tokens.id();
        String key = Tokens.secret();
        if (!worksheets.create(id, key, checked(file, Set.of()))) {
            throw new Failure(
                    Failure.Kind.BUSY,
                    "This server has no room for another worksheet. Delete one of yours, or ask its operator.");
        }
        return new Hosted(find(id), key);
    }

    public Sheet find(String id) {
        while (true) {
            Worksheets.Head head = Optional.of(id)
                    .filter(Tokens::isId)
                    .flatMap(worksheets::find)
                    .orElseThrow(Shelf::missing);
            Revision revision = new Revision(id, head.revision());
            Parsed body = parsed.getIfPresent(revision);
            if (body == null) {
                body = worksheets
                        .bodyOf(head)
                        .map(text ->
                                new Parsed(WorksheetFile.read(Json.read(text)).worksheet(), text.length()))
                        .orElse(null);
            }
            if (body != null) { // or else it changed between the two reads
                parsed.put(revision, body);
                return new Sheet(id, head.revision(), head.terms(), body.worksheet());
            }
        }
    }

    static Failure missing() {
        return new Failure(Failure.Kind.NOT_FOUND, "There is no such worksheet. Its host may have deleted it.");
    }

    public Hosted host(String id, String key) {
        Sheet sheet = find(id);
        if (!worksheets.isHost(id, key)) {
            throw new Failure(
                    Failure.Kind.FORBIDDEN,
                    "Open the private host link that came with this worksheet, in a browser that allows cookies.");
        }
        return new Hosted(sheet, key);
    }

    /** Refuses if it has been changed since the revision that the draft was made from. */
    public void save(Hosted hosted, long revision, Worksheet draft) {
        Set<String> known =
                hosted.sheet().worksheet().items().stream().map(Item::run).collect(Collectors.toSet());
        if (!worksheets.replace(hosted.sheet().id(), revision, checked(new WorksheetFile(draft, Map.of()), known))) {
            throw Failure.invalid(
                    "revision",
                    "This worksheet has been changed in another tab. Save again to put this version in its place, or open the editor afresh to see that one.");
        }
    }

    public void delete(Hosted hosted) {
        worksheets.delete(hosted.sheet().id());
    }

    /** With the data of its runs inside. */
    public String file(Worksheet worksheet) {
        Map<String, String> data = new LinkedHashMap<>();
        for (Item item : worksheet.items()) {
            data.putAll(item.run().isEmpty() ? Map.of() : permalinks.dataOf(item.run()));
            requireRoom(data.values().stream().mapToLong(String::length).sum());
        }
        return new WorksheetFile(worksheet, data).json().toPrettyString();
    }

    private String checked(WorksheetFile draft, Set<String> knownRuns) {
        Worksheet worksheet = new Proofreader(questions, permalinks, draft.data(), knownRuns).check(draft.worksheet());
        requireRoom(file(worksheet).getBytes(StandardCharsets.UTF_8).length);
        return Json.write(new WorksheetFile(worksheet, Map.of()).json());
    }

    private static void requireRoom(long bytes) {
        if (bytes > LARGEST_FILE) {
            throw Failure.invalid(
                    "items",
                    "With its data, this worksheet would be over " + Numbers.brief(LARGEST_FILE / 1e6)
                            + " MB, and its file could not be loaded again. Use a smaller run.");
        }
    }
}
