package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.wording.Words;

/** Rohlf's tree matrix: a label and a level on each line, and only a label on the last. */
public final class LevelsReader {
    private static final Pattern LEVEL_HEADING = Pattern.compile("(level|height)s?");
    private static final Pattern LABEL_HEADING = Pattern.compile("(label|name|object)s?");
    private static final Pattern SPACED_LEVEL =
            Pattern.compile("[^,\\s] ++[+−-]?[\\d.]++(,\\d++)?$", Pattern.MULTILINE);

    private record Entry(Row row, String label, String level) {
        /** With no header, a label may take up every cell but the last. */
        static Entry of(Row row) {
            String last = row.cell(row.size() - 1);
            return row.size() > 1 && Decimals.looksNumeric(last)
                    ? new Entry(
                            row,
                            String.join(" ", row.cells().subList(0, row.size() - 1))
                                    .strip(),
                            last)
                    : new Entry(row, row.text(), "");
        }
    }

    private LevelsReader() {}

    public static Reading<TreeMatrix> read(String text, Scale scale) {
        if (text.endsWith(";") && text.matches("(?s)\\s*+(\\[[^\\]]*+\\]\\s*+)?\\(.*")) {
            throw new InputException("This looks like a Newick tree. Choose Newick as the kind of data.");
        }
        List<Row> rows = rows(text);
        int end = rows.size() > 2
                        && rows.get(rows.size() - 1).isTotals()
                        && rows.get(rows.size() - 1).hasNumber()
                ? rows.size() - 1
                : rows.size();
        List<Entry> entries = entries(rows.subList(0, end));
        Labels labels = new Labels();
        List<Double> levels = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            labels.add(entry.label(), entry.row().line());
            if (i < entries.size() - 1) {
                levels.add(level(entry, scale));
            } else if (!entry.level().isEmpty()) {
                throw entry.row()
                        .refuse(
                                "The last line takes a label and no level, since no object follows it. Remove the number, or put the label in double quotes.");
            }
        }
        TreeMatrix tree = new TreeMatrix(labels.toList(), levels, scale);
        return Reading.of(tree, Words.count(tree.size(), "object") + " and " + Words.count(levels.size(), "level"))
                .noting(NumberTable.skipped(rows.subList(end, rows.size())));
    }

    /** In "A 0,9" and in "Smith, J 0.9" the comma is no separator: every line but the last ends in a space and a level. */
    private static List<Row> rows(String text) {
        Cells cells = Cells.read(text);
        boolean spaced = cells.separator() == Separator.COMMA
                && SPACED_LEVEL.matcher(text).results().count() >= cells.rows().size() - 1;
        Cells chosen = spaced ? Cells.read(text, Separator.SPACES) : cells;
        return NumberTable.of(chosen.rows(), 0, chosen.rows().size(), chosen.separator())
                .rows();
    }

    private static List<Entry> entries(List<Row> rows) {
        for (int i = 0; i < rows.size() && !rows.get(i).hasNumber(); i++) {
            int label = column(rows.get(i), LABEL_HEADING);
            int level = column(rows.get(i), LEVEL_HEADING);
            if (label >= 0 && level >= 0) {
                boolean plain = label == 0 && level == 1 && rows.get(i).size() == 2;
                return rows.stream()
                        .skip(i + 1)
                        .dropWhile(row -> row.cell(label).isEmpty() && !row.hasNumber()) // a row of units
                        .map(row -> plain ? Entry.of(row) : new Entry(row, row.cell(label), row.cell(level)))
                        .toList();
            }
        }
        return rows.stream().map(Entry::of).toList();
    }

    private static int column(Row header, Pattern heading) {
        return IntStream.range(0, header.size())
                .filter(i -> heading.matcher(Headings.key(header.cell(i))).matches())
                .findFirst()
                .orElse(-1);
    }

    private static double level(Entry entry, Scale scale) {
        if (entry.level().isEmpty()) {
            throw entry.row()
                    .refuse(
                            Words.quote(entry.label())
                                    + " has no level. Add the level at which it joins the next object, start a title with #, or choose another kind of data.");
        }
        double level = Decimals.one(entry.level(), entry.row().line());
        if (level < 0 && scale == Scale.DISSIMILARITY) {
            throw entry.row().refuse("A dissimilarity cannot be negative. Mend it, or choose the similarity scale.");
        }
        return level;
    }
}
