package offprint.app.input.files;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.PackedTexts;
import offprint.app.input.Reading;
import offprint.app.wording.Words;

/** An .xlsx workbook, of which the first sheet that is not hidden becomes text with tabs between its cells. It is
 * read here because fastexcel trusts a file's own indices, so that one of 5 kB can fill the heap. */
final class Workbook {
    private static final int MOST_LINKS = 10_000;

    private record Link(String type, String part) {}

    private record Listed(String name, String part) {}

    private final Archive archive;
    private final List<Listed> sheets = new ArrayList<>();
    private boolean from1904;

    /** Whether the writer left its formulas for a spreadsheet to work out on opening. */
    private boolean uncalculated;

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    static Reading<String> read(byte[] bytes) {
        try (Archive archive = new Archive(bytes)) {
            if (archive.has("content.xml")) {
                throw new InputException(
                        "This is an OpenDocument file, such as .ods, which cannot be read here. Save it as .xlsx or CSV.");
            }
            return new Workbook(archive).firstSheet();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw new InputException(
                    "This workbook or archive is damaged or cut short. Open it in a spreadsheet, and save it as CSV.");
        }
    }

    private Reading<String> firstSheet() throws IOException {
        String book = partOfType(links(""), "/officeDocument")
                .filter(part -> part.endsWith(".xml"))
                .orElseThrow(() -> new InputException(FileKinds.NOT_TEXT));
        Map<String, Link> links = links(book);
        listSheets(book, links);
        if (sheets.isEmpty()) {
            throw new InputException(FileKinds.NOT_TEXT);
        }
        Optional<String> strings = partOfType(links, "/sharedStrings");
        Optional<String> styles = partOfType(links, "/styles");
        Sheet sheet = new Sheet(
                strings.isPresent() ? sharedStrings(strings.get()) : List.of(),
                styles.isPresent()
                        ? DateStyles.read(archive, styles.get(), from1904)
                        : new DateStyles(new BitSet(), false),
                uncalculated);
        String text = sheet.read(archive, sheets.get(0).part());
        String name = Words.quote(sheets.get(0).name());
        if (text.isBlank()) {
            throw new InputException(
                    "The workbook’s first sheet, " + name + ", is empty. Move the sheet with the data to the front.");
        }
        return Reading.of(text)
                .noting(
                        sheets.size() == 1
                                ? List.of()
                                : List.of("Only the workbook’s first sheet, " + name + ", was read."));
    }

    private void listSheets(String book, Map<String, Link> links) throws IOException {
        try (XmlPart xml = archive.open(book)) {
            while (xml.next() && !xml.opens("extLst")) { // an extension has a workbookPr of its own
                if (xml.opens("workbookPr")) {
                    from1904 |= xml.attribute("date1904").matches("1|true");
                } else if (xml.opens("calcPr")) {
                    uncalculated = xml.attribute("fullCalcOnLoad").matches("1|true");
                } else if (xml.opens("sheet")
                        && sheets.size() < 2
                        && xml.attribute("state").matches("|visible")) {
                    Optional.ofNullable(links.get(xml.attribute("id")))
                            .filter(link -> link.type().endsWith("/worksheet"))
                            .ifPresent(
                                    link -> sheets.add(new Listed(Escapes.decode(xml.attribute("name")), link.part())));
                }
            }
        }
    }

    /** What a part refers to, by id. The part with no name is the whole file. */
    private Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (archive.has(list)) {
            try (XmlPart xml = archive.open(list)) {
                while (xml.next() && links.size() < MOST_LINKS) {
                    String target = xml.opens("Relationship") ? xml.attribute("Target") : "";
                    String path = resolve(folder, target);
                    if (!target.isEmpty() && archive.has(path)) {
                        links.put(
                                Words.shorten(xml.attribute("Id"), 100),
                                new Link(Words.shorten(xml.attribute("Type"), 200), path));
                    }
                }
            }
        }
        return links;
    }

    /** The part that a target means. It may start from the root or from this folder, and may have . and .. in it. */
    private String resolve(String folder, String target) {
        String slashed = target.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (slashed.startsWith("/") ? slashed : folder + slashed).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String path = String.join("/", steps);
        return archive.has(path) ? path : path.replace("%20", " ");
    }

    private static Optional<String> partOfType(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::part)
                .findFirst();
    }

    private List<String> sharedStrings(String part) throws IOException {
        StringBuilder joined = new StringBuilder();
        IntStream.Builder ends = IntStream.builder();
        int count = 0;
        try (XmlPart xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.opens("si")) {
                    ends.add(joined.append(xml.text()).length());
                    Sheet.requireRoomFor(joined.length() + (long) Integer.BYTES * ++count);
                }
            }
        }
        return new PackedTexts(joined.toString(), ends.build().toArray());
    }
}
