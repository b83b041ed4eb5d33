package offprint.app.input.spectra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** JCAMP-DX: finds the blocks that hold spectra, and lets the columns field choose among them. */
final class JcampFormat implements TableKind {
    private static final Use BLOCK = Use.one("y", "spectrum");
    private static final Pattern IGNORED_IN_LABELS = Pattern.compile("[\\s/_-]");
    private static final int LONGEST_LABEL = 80;
    private static final int DEEPEST = 10;

    /** The labels that the form shows under each block's title. */
    private static final List<String> SHOWN = List.of("DATATYPE", "XUNITS", "YUNITS", "NPOINTS");

    private static final Map<String, String> REFUSED = Map.of(
            "PEAKTABLE",
                    "a peak table, which lists bands and is not a spectrum. Export the spectrum itself, as XYDATA or CSV.",
            "PEAKASSIGNMENTS",
                    "a table of peak assignments, and no spectrum. Export the spectrum itself, as XYDATA or CSV.",
            "NTUPLES",
                    "NTUPLES, the form for NMR and for series, which cannot be read here. Export one spectrum as XYDATA or CSV.");

    private final List<JcampBlock> blocks = new ArrayList<>();
    private final List<InputException> refusals = new ArrayList<>();

    /** The labels of each block that is open, the innermost first. A block inherits those of the one around it. */
    private final Deque<Map<String, Line>> open = new ArrayDeque<>(List.of(new HashMap<>()));

    private JcampFormat() {}

    /** Empty if the text has no JCAMP-DX data of any kind. */
    static Optional<Reading<Samples>> read(List<Line> lines, ColumnChoice columns) {
        JcampFormat file = new JcampFormat();
        for (int i = 0; i < lines.size(); i++) {
            Cancellation.check();
            if (lines.get(i).text().startsWith("##")) {
                file.meet(JcampBlock.withoutComment(lines.get(i)), lines.subList(i + 1, lines.size()));
            }
        }
        if (file.blocks.isEmpty() && !file.refusals.isEmpty()) {
            throw file.refusals.get(0);
        }
        return file.blocks.isEmpty() ? Optional.empty() : Optional.of(file.chosen(columns));
    }

    @Override
    public List<Use> uses() {
        return List.of(BLOCK);
    }

    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        return Map.of(BLOCK, layout.columns().subList(0, 1));
    }

    private void meet(Line line, List<Line> rest) {
        String[] halves = line.text().substring(2).split("=", 2);
        String label = plain(halves[0]);
        if (label.equals("TITLE") && open.size() < DEEPEST) {
            open.push(new HashMap<>(open.element()));
        } else if (label.equals("END") && open.size() > 1) {
            open.pop();
        } else if (label.equals("XYDATA") || label.equals("XYPOINTS")) {
            addBlock(new JcampBlock(Map.copyOf(open.element()), line, label.equals("XYDATA"), rest));
        }
        refuseIfNamed(label, line);
        if (JcampBlock.LABELS.contains(label)) {
            open.element().put(label, new Line(line.number(), halves.length > 1 ? halves[1].strip() : ""));
        }
    }

    private void addBlock(JcampBlock block) {
        if (plain(block.text("DATATYPE")).endsWith("PEAKTABLE")) {
            refuseIfNamed("PEAKTABLE", block.heading());
        } else if (blocks.size() == Limits.MOST_COLUMNS) {
            throw block.heading()
                    .refuse("A file can hold at most " + Numbers.whole(Limits.MOST_COLUMNS)
                            + " spectra. Export fewer.");
        } else {
            blocks.add(block);
        }
    }

    private void refuseIfNamed(String label, Line line) {
        if (REFUSED.containsKey(label) && refusals.isEmpty()) {
            refusals.add(line.refuse("This JCAMP-DX file holds " + REFUSED.get(label)));
        }
    }

    private Reading<Samples> chosen(ColumnChoice columns) {
        if (blocks.size() == 1) {
            return Reading.of(blocks.get(0).samples());
        }
        return TablePlan.read(asTable(), this, columns, plan -> {
            Column block = plan.column(BLOCK);
            return Reading.of(blocks.get(block.index()).samples())
                    .noting(
                            plan.isChosen()
                                    ? List.of()
                                    : List.of("The file has " + blocks.size() + " blocks of spectra. The first, "
                                            + block.name() + ", was read; choose another under Columns."));
        });
    }

    /** A column for each block, headed by its title. */
    private Layout asTable() {
        Row titles = Row.of(
                blocks.get(0).lineOf("TITLE"),
                IntStream.range(0, blocks.size())
                        .mapToObj(i -> blocks.get(i).text("TITLE").isEmpty()
                                ? "Block " + (i + 1)
                                : blocks.get(i).text("TITLE"))
                        .toList());
        List<Row> rows = SHOWN.stream()
                .map(label -> Row.of(
                        blocks.get(0).lineOf(label),
                        blocks.stream().map(block -> block.text(label)).toList()))
                .toList();
        return new Layout(List.of(), List.of(titles), rows, List.of(), Separator.TAB, List.of());
    }

    private static String plain(String label) {
        return IGNORED_IN_LABELS
                .matcher(Words.shorten(label, LONGEST_LABEL))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }
}
