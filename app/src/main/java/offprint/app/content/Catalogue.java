package offprint.app.content;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import offprint.app.lesson.Lesson;

/** Every lesson, in the order of the subjects and then of the publications' own contents. */
public record Catalogue(List<Subject> subjects, List<Publication> publications, List<Entry> entries, Polling polling) {
    /** The lessons that are on the class path. */
    public static Catalogue load() {
        return of(ServiceLoader.load(Lesson.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    public static Catalogue of(List<Lesson> lessons) {
        List<Subject> subjects = List.of(Resources.yaml("content/subjects.yaml", Subject[].class));
        List<Publication> publications = List.of(Resources.yaml("content/publications.yaml", Publication[].class));
        List<String> subjectOrder = subjects.stream().map(Subject::id).toList();
        List<String> printedOrder = publications.stream()
                .flatMap(publication -> publication.items().stream())
                .flatMap(item -> item.lessons().stream())
                .toList();
        Comparator<Entry> order = Comparator.<Entry>comparingInt(
                        entry -> subjectOrder.indexOf(entry.about().subject()))
                .thenComparingInt(entry ->
                        printedOrder.contains(entry.slug()) ? printedOrder.indexOf(entry.slug()) : printedOrder.size());
        return new Catalogue(
                subjects,
                publications,
                lessons.stream().map(Entry::load).sorted(order).toList(),
                Resources.yaml("content/polling.yaml", Polling.class));
    }

    public Optional<Entry> find(String slug) {
        return entries.stream().filter(entry -> entry.slug().equals(slug)).findFirst();
    }

    public Publication publicationOf(Entry entry) {
        return publications.stream()
                .filter(publication -> publication.id().equals(entry.about().publication()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(entry.slug() + " names no known publication"));
    }

    /**
     * The lessons that have every word, the best first. Those that have the words only here and there are left out if any
     * has them together. A subject or publication that is empty matches all.
     */
    public List<Entry> search(String words, String subject, String publication) {
        List<Entry> found = entries.stream()
                .filter(entry -> subject.isEmpty() || entry.about().subject().equals(subject))
                .filter(entry ->
                        publication.isEmpty() || entry.about().publication().equals(publication))
                .map(entry -> Map.entry(entry, entry.index().score(words)))
                .filter(scored -> scored.getValue() > 0)
                .sorted(Map.Entry.<Entry, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        List<Entry> apt =
                found.stream().filter(entry -> entry.index().isAbout(words)).toList();
        return apt.isEmpty() ? found : apt;
    }
}
