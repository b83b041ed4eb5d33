package offprint.app.web.pages;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Guide;
import offprint.app.content.Printed;
import offprint.app.content.Publication;
import offprint.app.run.Agreement;
import offprint.app.run.PrintedSheets;
import offprint.app.web.http.Views;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The pages that gather something from every lesson, and the page for instructors. */
public final class ReferencePages {
    private final Catalogue catalogue;
    private final PrintedSheets printedSheets;
    private final Views views;
    private final Guide guide;

    record Publications(Catalogue catalogue) {
        /** A lesson that no item names is listed after them, from its own front matter. */
        public List<Publication.Item> itemsOf(Publication publication) {
            Stream<Publication.Item> unnamed = catalogue.search("", "", publication.id()).stream()
                    .filter(entry -> publication.items().stream()
                            .noneMatch(item -> item.lessons().contains(entry.slug())))
                    .map(entry -> new Publication.Item(
                            entry.about().item(),
                            entry.about().title(),
                            entry.about().authors(),
                            List.of(entry.slug())));
            return Stream.concat(publication.items().stream(), unnamed).toList();
        }

        public List<Entry> lessonsOf(Publication.Item item) {
            return item.lessons().stream()
                    .flatMap(slug -> catalogue.find(slug).stream())
                    .toList();
        }
    }

    /** The lessons of each publication, under a sentence that counts what the page gathers from them. */
    record Gathered(String summary, List<Shelf> shelves) {}

    record Shelf(Publication publication, List<Gleaning> lessons) {}

    record Gleaning(Entry entry, List<Agreement.Sheet> sheets) {}

    public ReferencePages(Catalogue catalogue, Guide guide, PrintedSheets printedSheets, Views views) {
        this.catalogue = catalogue;
        this.guide = guide;
        this.printedSheets = printedSheets;
        this.views = views;
    }

    public void publications(Context context) {
        views.render(context, "pages/publications", new Publications(catalogue));
    }

    public void printed(Context context) {
        List<Shelf> shelves = shelves(entry -> true, printedSheets::of);
        List<Agreement.Sheet> sheets = shelves.stream()
                .flatMap(shelf -> shelf.lessons().stream())
                .flatMap(lesson -> lesson.sheets().stream())
                .toList();
        Map<Boolean, Long> agreeing = sheets.stream()
                .collect(Collectors.partitioningBy(
                        sheet -> sheet.source().basis() == Printed.Basis.FITTED,
                        Collectors.summingLong(Agreement.Sheet::agreeing)));
        List<Agreement> rows =
                sheets.stream().flatMap(sheet -> sheet.rows().stream()).toList();
        String summary = "Of " + Words.count(rows.size(), "printed figure") + ", ours agree with "
                + Numbers.whole(agreeing.getOrDefault(false, 0L)) + ", reconstructions were made to fit "
                + agreeing.getOrDefault(true, 0L) + ", and "
                + rows.stream().filter(Agreement::explained).count() + " differ for a reason that is given.";
        views.render(context, "pages/printed", new Gathered(summary, shelves));
    }

    public void errata(Context context) {
        int count = catalogue.entries().stream()
                .mapToInt(entry -> entry.prose().errata().size())
                .sum();
        views.render(
                context,
                "pages/errata",
                new Gathered(
                        Words.count(count, "place") + " where a publication, or our copy of it, is wrong or unclear.",
                        shelves(entry -> !entry.prose().errata().isEmpty(), entry -> List.of())));
    }

    public void instructors(Context context) {
        views.render(context, "pages/instructors", guide);
    }

    public void limits(Context context) {
        views.render(context, "pages/limits", LimitList.of(catalogue));
    }

    private List<Shelf> shelves(Predicate<Entry> wanted, Function<Entry, List<Agreement.Sheet>> sheets) {
        return catalogue.publications().stream()
                .map(publication -> new Shelf(
                        publication,
                        catalogue.search("", "", publication.id()).stream()
                                .filter(wanted)
                                .map(entry -> new Gleaning(entry, sheets.apply(entry)))
                                .toList()))
                .filter(shelf -> !shelf.lessons().isEmpty())
                .toList();
    }
}
