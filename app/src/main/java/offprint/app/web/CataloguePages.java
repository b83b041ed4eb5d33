package offprint.app.web;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Publication;
import offprint.app.content.Subject;
import offprint.app.lesson.figure.Drawing;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.wording.Words;

/** The home page and the list of publications. */
final class CataloguePages {
    private final Catalogue catalogue;
    private final Runner runner;
    private final Views views;
    private final Map<String, Drawing> thumbnails = new ConcurrentHashMap<>();

    record Card(Entry entry, int year, Drawing thumbnail) {}

    record Group(Subject subject, List<Card> cards) {}

    record Home(
            String words,
            String subject,
            String publication,
            List<Subject> subjects,
            List<Publication> publications,
            List<Group> groups,
            String found) {}

    record Publications(Catalogue catalogue) {
        public List<Entry> lessonsOf(Publication.Item item) {
            return item.lessons().stream()
                    .flatMap(slug -> catalogue.find(slug).stream())
                    .toList();
        }
    }

    CataloguePages(Catalogue catalogue, Runner runner, Views views) {
        this.catalogue = catalogue;
        this.runner = runner;
        this.views = views;
    }

    void home(Context context) {
        Map<String, String> query = Submissions.read(context).values();
        String words = query.getOrDefault("q", "");
        String subject = query.getOrDefault("subject", "");
        String publication = query.getOrDefault("publication", "");
        List<Entry> found = catalogue.search(words, subject, publication);
        List<Publication> publications = catalogue.publications().stream()
                .filter(each -> !catalogue.search("", "", each.id()).isEmpty())
                .toList();
        List<Group> groups = subjectsOf(found).stream()
                .map(each -> new Group(
                        each,
                        found.stream()
                                .filter(entry -> entry.about().subject().equals(each.id()))
                                .map(this::card)
                                .toList()))
                .toList();
        views.render(
                context,
                "pages/home",
                new Home(
                        words,
                        subject,
                        publication,
                        subjectsOf(catalogue.entries()),
                        publications,
                        groups,
                        Words.count(found.size(), "lesson")));
    }

    void publications(Context context) {
        views.render(context, "pages/publications", new Publications(catalogue));
    }

    private List<Subject> subjectsOf(List<Entry> entries) {
        return catalogue.subjects().stream()
                .filter(subject -> entries.stream()
                        .anyMatch(entry -> entry.about().subject().equals(subject.id())))
                .toList();
    }

    private Card card(Entry entry) {
        Drawing thumbnail = thumbnails.computeIfAbsent(
                entry.slug(),
                slug -> Thumbnail.of(runner.report(Setup.first(entry)).report().orElseThrow()));
        return new Card(entry, catalogue.publicationOf(entry).year(), thumbnail);
    }
}
