package offprint.app.web.pages;

import java.util.List;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Tape;
import offprint.algorithms.formula.Formula;
import offprint.app.classroom.PollForm;
import offprint.app.classroom.worksheets.Register;
import offprint.app.classroom.worksheets.Shelf;
import offprint.app.classroom.worksheets.Worksheet;
import offprint.app.content.Catalogue;
import offprint.app.input.Limits;
import offprint.app.input.notation.Decimals;
import offprint.app.lesson.figure.Table;
import offprint.app.questions.Variants;
import offprint.app.run.MemoryBudget;
import offprint.app.run.Permalinks;
import offprint.app.run.Sweep;
import offprint.app.run.Workers;
import offprint.app.store.Coursework;
import offprint.app.store.Polls;
import offprint.app.store.SavedTexts;
import offprint.app.web.http.Admission;
import offprint.app.web.http.SubmissionReader;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Every limit, read from the code that enforces it. The site's page and {@code docs/limits.md} are both made of this. */
record LimitList(List<Group> groups) {
    record Group(String id, String title, List<Limit> limits) {}

    record Limit(String of, String is) {}

    static LimitList of(Catalogue catalogue) {
        Stream<Group> lessons = catalogue.entries().stream()
                .map(entry -> new Group(
                        entry.slug(),
                        entry.about().title(),
                        entry.fields().stream()
                                .filter(field -> !field.limit().isEmpty())
                                .map(field -> new Limit(field.label() + " (" + field.name() + ")", field.limit()))
                                .toList()));
        return new LimitList(
                Stream.concat(Stream.of(requests(), files(), runs(), links(), worksheets(), polls()), lessons)
                        .toList());
    }

    private static Group requests() {
        return new Group(
                "requests",
                "Requests",
                List.of(
                        new Limit("A request, as sent or as decoded", megabytes(Limits.MOST_BYTES)),
                        new Limit("Its address and headers", Words.count(SubmissionReader.LONGEST_HEADERS, "byte")),
                        new Limit(
                                "Texts over " + Words.count(MemoryBudget.SMALL_BYTES, "byte") + " and pages over "
                                        + megabytes(Admission.LONG_PAGE) + ", being served at once",
                                megabytes(MemoryBudget.BYTES_AT_ONCE) + " in all; the rest wait their turn"),
                        new Limit("Requests from one address", "no limit, since a whole class may share one")));
    }

    private static Group files() {
        return new Group(
                "files",
                "Every file and field",
                List.of(
                        new Limit("Lines that are not empty, or rows of a sheet", Numbers.whole(Limits.MOST_LINES)),
                        new Limit(
                                "A line, unless it is a comment or Newick",
                                Words.count(Limits.LONGEST_LINE, "character")),
                        new Limit("Columns", Numbers.whole(Limits.MOST_COLUMNS)),
                        new Limit("The size of a number", Numbers.brief(Decimals.LARGEST)),
                        new Limit(
                                "A formula",
                                Words.count(Formula.LONGEST, "character") + ", nested " + Formula.DEEPEST + " deep"),
                        new Limit("Numbers on a tape", Numbers.whole(Tape.MOST_NUMBERS)),
                        new Limit(
                                "A workbook, unpacked",
                                megabytes(Limits.MOST_UNPACKED_BYTES) + ", in "
                                        + Words.count(Limits.MOST_WORKBOOK_PARTS, "part")),
                        new Limit(
                                "Its first sheet, and again its shared texts",
                                Words.count(Limits.MOST_SHEET_CHARACTERS, "character"))));
    }

    private static Group runs() {
        return new Group(
                "runs",
                "Runs",
                List.of(
                        new Limit("A run, or a whole sweep", Words.count(Workers.DEADLINE.toSeconds(), "second")),
                        new Limit(
                                "A light run",
                                Workers.LIGHT.toMillis() + " ms of processor time; after that it is heavy"),
                        new Limit("Runs at once", "one light and one heavy for each core, and at least two of each"),
                        new Limit(
                                "Runs waiting",
                                Workers.LIGHT_QUEUE + " light and " + Workers.HEAVY_QUEUE + " heavy; the rest get 503"),
                        new Limit(
                                "One field of an answer to a build", Words.count(Variants.LONGEST_ANSWER, "character")),
                        new Limit("Values in a sweep", "2 to " + Sweep.MOST_VALUES),
                        new Limit(
                                "Rows of a table on a page",
                                Numbers.whole(Table.MOST_SHOWN) + "; its CSV has them all")));
    }

    private static Group links() {
        return new Group(
                "links",
                "Links",
                List.of(
                        new Limit(
                                "A run’s address",
                                Words.count(Permalinks.LONGEST_ADDRESS, "character")
                                        + "; longer values are saved on the server"),
                        new Limit("An address to shorten", Words.count(Permalinks.LONGEST_SHORTENED, "character")),
                        new Limit(
                                "Saved text",
                                megabytes(SavedTexts.USUAL_CAPACITY) + ", unless the server is given another size"),
                        new Limit(
                                "A saved text that was never shared",
                                "kept for at least " + Words.count(SavedTexts.DRAFT_LIFE.toDays(), "day"))));
    }

    private static Group worksheets() {
        Coursework.Quota quota = Coursework.Quota.USUAL;
        return new Group(
                "worksheets",
                "Worksheets",
                List.of(
                        new Limit("Items", Numbers.whole(Worksheet.MOST_ITEMS)),
                        new Limit("A title", Words.count(Worksheet.LONGEST_TITLE, "character")),
                        new Limit(
                                "An item’s text, and again its explanation",
                                Words.count(Worksheet.LONGEST_TEXT, "character")),
                        new Limit(
                                "Choices",
                                "2 to " + Worksheet.MOST_CHOICES + ", of up to "
                                        + Words.count(Worksheet.LONGEST_CHOICE, "character")),
                        new Limit(
                                "Its file, with the data of its runs", Numbers.brief(Shelf.LARGEST_FILE / 1e6) + " MB"),
                        new Limit("Students, and again phones in one vote", Numbers.whole(quota.students())),
                        new Limit("A student’s name or identifier", Words.count(Register.LONGEST_NAME, "character")),
                        new Limit(
                                "Answers to one question",
                                Register.MOST_TRIES + " tries for each student, or one run through a drill"),
                        new Limit(
                                "Worksheets on a server",
                                Numbers.whole(quota.worksheets()) + "; none is ever dropped for room")));
    }

    private static Group polls() {
        Polls.Quota quota = Polls.Quota.USUAL;
        return new Group(
                "polls",
                "Live elections",
                List.of(
                        new Limit(
                                "Candidates",
                                "2 to " + PollForm.MOST_CANDIDATES + ", of up to "
                                        + Words.count(PollForm.LONGEST_NAME, "character")),
                        new Limit("The question", Words.count(PollForm.LONGEST_QUESTION, "character")),
                        new Limit("Ballots in a poll", Numbers.whole(quota.ballots())),
                        new Limit(
                                "Open polls",
                                Numbers.whole(quota.openPolls()) + "; each closes by itself after "
                                        + Words.count(quota.life().toDays(), "day")),
                        new Limit(
                                "Polls, open or closed",
                                Numbers.whole(quota.polls())
                                        + "; only those that closed with no ballot are dropped for room")));
    }

    private static String megabytes(long bytes) {
        return Numbers.whole(bytes / 1_000_000) + " MB";
    }
}
