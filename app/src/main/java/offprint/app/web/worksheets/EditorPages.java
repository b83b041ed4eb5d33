package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.classroom.worksheets.Hosted;
import offprint.app.classroom.worksheets.Item;
import offprint.app.classroom.worksheets.Questions;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.classroom.worksheets.Shelf;
import offprint.app.classroom.worksheets.Worksheet;
import offprint.app.classroom.worksheets.WorksheetFile;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.UsersMarkdown;
import offprint.app.input.notation.Decimals;
import offprint.app.web.http.Attachments;
import offprint.app.web.http.Cookies;
import offprint.app.web.http.Origin;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import offprint.app.wording.Words;

/** The host's editor, and saving, copying and deleting a worksheet. */
public final class EditorPages {
    private final Door door;
    private final Shelf shelf;
    private final Questions questions;
    private final Catalogue catalogue;
    private final Origin origin;
    private final Views views;

    /**
     * The editor's form.
     *
     * @param focus the id of the control to put the focus on, or empty
     * @param lessons with those that the worksheet uses first
     */
    record Editor(
            Hosted hosted,
            String origin,
            String title,
            List<Row> rows,
            List<Entry> lessons,
            Map<String, String> errors,
            String focus) {
        public List<String> faults() {
            Stream<String> whole =
                    Stream.of("", "revision", "items").flatMap(name -> Stream.ofNullable(errors.get(name)));
            return errors.isEmpty()
                    ? List.of()
                    : Stream.concat(Stream.of("Nothing was saved. What you typed is still here."), whole)
                            .toList();
        }
    }

    /** One item's boxes. Its place begins their names. */
    record Row(String place, Item item, String usualTitle) {
        public String choice(int index) {
            return index < item.choices().size() ? item.choices().get(index) : "";
        }

        public boolean isRight(int index) {
            return !item.answer().isEmpty() && item.choices().indexOf(item.answer()) == index;
        }

        public String preview() {
            return UsersMarkdown.RENDERER.blocks(Words.shorten(item.text(), Worksheet.LONGEST_TEXT));
        }

        /** Only a lesson's address can be one, whatever was typed. */
        public String link() {
            return item.kind() == Item.Kind.SITE
                    ? "/lessons/" + item.question().replaceFirst("/", "/questions/")
                    : item.run().startsWith("/lessons/") ? item.run() : "";
        }
    }

    public EditorPages(Door door, Shelf shelf, Questions questions, Catalogue catalogue, Origin origin, Views views) {
        this.door = door;
        this.shelf = shelf;
        this.questions = questions;
        this.catalogue = catalogue;
        this.origin = origin;
        this.views = views;
    }

    public void editor(Context context) {
        Hosted hosted = door.host(context);
        show(context, hosted, hosted.sheet().worksheet(), Map.of());
    }

    public void save(Context context, Map<String, String> form) {
        Hosted hosted = door.host(context, form);
        // A form from a lesson's page brings one thing to add, and not the whole worksheet.
        boolean whole = form.containsKey("revision");
        Worksheet typed = whole ? EditorForm.read(form) : hosted.sheet().worksheet();
        Worksheet draft = EditorForm.changed(typed, form);
        long revision = whole
                ? Decimals.count(form.getOrDefault("revision", "")).stream()
                        .mapToLong(Math::round)
                        .findAny()
                        .orElse(-1)
                : hosted.sheet().revision();
        Map<String, String> errors = Door.attempt(context, () -> shelf.save(hosted, revision, draft));
        if (errors.isEmpty()) {
            Door.go(context, hosted.sheet().path() + next(form.getOrDefault("action", ""), typed, draft));
        } else {
            show(context, errors.containsKey("revision") || !whole ? hosted : at(hosted, revision), draft, errors);
        }
    }

    /** A form that comes back with faults is still one of the revision that it was made from. */
    private static Hosted at(Hosted hosted, long revision) {
        Sheet now = hosted.sheet();
        return new Hosted(new Sheet(now.id(), revision, now.terms(), now.worksheet()), hosted.key());
    }

    /** The links to the other pages save on the way. Otherwise the focus comes back to what was moved or added. */
    private static String next(String action, Worksheet before, Worksheet after) {
        if (action.matches("go-(|present|set|results)")) {
            return action.equals("go-") ? "" : "/" + action.substring("go-".length());
        }
        String added = after.items().size() > before.items().size()
                ? "field-" + EditorForm.place(after.items().size() - 1) + "title"
                : "save";
        return "/edit?focus=" + (action.matches("(up|down)-[a-z0-9]++") ? action : added);
    }

    public void preview(Context context) {
        String text = SubmissionReader.read(context).values().getOrDefault("text", "");
        // As plain text, so that no address of ours can be made to show what someone else wrote.
        context.contentType("text/plain; charset=utf-8")
                .result(UsersMarkdown.RENDERER
                        .blocks(Words.shorten(text, Worksheet.LONGEST_TEXT))
                        .getBytes(StandardCharsets.UTF_8));
    }

    public void file(Context context) {
        Sheet sheet = door.host(context).sheet();
        Attachments.send(
                context, "worksheet-" + sheet.id() + ".json", "application/json", shelf.file(sheet.worksheet()));
    }

    public void copy(Context context) {
        Worksheet original = door.host(context, SubmissionReader.read(context).values())
                .sheet()
                .worksheet();
        Worksheet copy =
                new Worksheet(Words.shorten("Copy of " + original.title(), Worksheet.LONGEST_TITLE), original.items());
        Door.admit(context, shelf.create(new WorksheetFile(copy, Map.of())), "/edit");
    }

    public void delete(Context context) {
        Hosted hosted = door.host(context, SubmissionReader.read(context).values());
        shelf.delete(hosted);
        Cookies.HOST.forget(context, hosted.sheet().path());
        Door.go(context, "/worksheets?deleted=" + hosted.sheet().id());
    }

    private void show(Context context, Hosted hosted, Worksheet worksheet, Map<String, String> errors) {
        List<Row> rows = new ArrayList<>();
        worksheet
                .items()
                .forEach(item -> rows.add(new Row(EditorForm.place(rows.size()), item, questions.titleOf(item))));
        List<Entry> lessons = Stream.concat(
                        worksheet.items().stream().flatMap(item -> questions.lessonOf(item).stream()),
                        catalogue.entries().stream())
                .collect(Collectors.toMap(Entry::slug, entry -> entry, (one, same) -> one, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        views.render(
                context,
                "worksheets/editor",
                new Editor(
                        hosted,
                        origin.of(context),
                        worksheet.title(),
                        rows,
                        lessons,
                        errors,
                        Objects.requireNonNullElse(context.queryParam("focus"), "")));
    }
}
