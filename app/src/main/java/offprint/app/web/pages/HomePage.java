package offprint.app.web.pages;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Publication;
import offprint.app.content.Question;
import offprint.app.content.Subject;
import offprint.app.lesson.figure.Drawing;
import offprint.app.run.PerLesson;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** The home page. */
public final class HomePage {
    private final Catalogue catalogue;
    private final PerLesson<Drawing> thumbnails;
    private final Views views;
    private final String welcome;

    record Card(Entry entry, int year, @Nullable Drawing thumbnail) {
        public String questionIds() {
            return entry.questions().stream().map(Question::id).collect(Collectors.joining(" "));
        }
    }

    record Group(String title, List<Card> cards) {}

    record Home(
            String welcome,
            String words,
            String subject,
            String publication,
            List<Subject> subjects,
            List<Publication> publications,
            List<Group> groups,
            String found) {}

    public HomePage(Catalogue catalogue, String welcome, Runner runner, Views views) {
        this.catalogue = catalogue;
        this.welcome = welcome;
        thumbnails = new PerLesson<>(
                entry -> Thumbnail.of(runner.report(Setup.first(entry)).report().orElseThrow()));
        this.views = views;
    }

    public void home(Context context) {
        Map<String, String> query = SubmissionReader.read(context).values();
        String words = query.getOrDefault("q", "");
        String subject = query.getOrDefault("subject", "");
        String publication = query.getOrDefault("publication", "");
        List<Entry> found = catalogue.search(words, subject, publication);
        List<Publication> publications = catalogue.publications().stream()
                .filter(each -> !catalogue.search("", "", each.id()).isEmpty())
                .toList();
        List<Group> groups = words.isBlank() ? bySubject(found) : ranked(found);
        views.render(
                context,
                "pages/home",
                new Home(
                        welcome,
                        words,
                        subject,
                        publication,
                        subjectsOf(catalogue.entries()),
                        publications,
                        groups,
                        Words.count(found.size(), "lesson")));
    }

    private List<Group> bySubject(List<Entry> found) {
        return subjectsOf(found).stream()
                .map(each -> new Group(
                        each.title(),
                        found.stream()
                                .filter(entry -> entry.about().subject().equals(each.id()))
                                .map(this::card)
                                .toList()))
                .toList();
    }

    private List<Group> ranked(List<Entry> found) {
        return found.isEmpty()
                ? List.of()
                : List.of(new Group(
                        "Best matches first", found.stream().map(this::card).toList()));
    }

    private List<Subject> subjectsOf(List<Entry> entries) {
        return catalogue.subjects().stream()
                .filter(subject -> entries.stream()
                        .anyMatch(entry -> entry.about().subject().equals(subject.id())))
                .toList();
    }

    private Card card(Entry entry) {
        return new Card(
                entry,
                catalogue.publicationOf(entry).year(),
                thumbnails.of(entry).orElse(null));
    }
}
