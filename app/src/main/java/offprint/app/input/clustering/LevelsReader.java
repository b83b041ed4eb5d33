package offprint.app.input.clustering;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.DecimalMarks;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** Rohlf's tree matrix: a label and a level on each line, and only a label on the last. */
public final class LevelsReader {
    private static final Use LEVEL = Use.one("level", "level");
    private static final List<String> LEVEL_HEADINGS = List.of("level", "levels", "height", "heights");
    private static final Pattern SPACED_LEVEL =
            Pattern.compile("[^,\\s] ++[+−-]?[\\d.]++(,\\d++)?$", Pattern.MULTILINE);

    private static final TableKind KIND = new TableKind() {
        @Override
        public List<Use> uses() {
            return List.of(LEVEL, Use.LABEL);
        }

        @Override
        public Map<Use, List<Column>> guess(Layout layout) {
            if (!layout.hasHeader()) {
                return Map.of(
                        Use.LABEL,
                        layout.columns().subList(0, 1),
                        LEVEL,
                        layout.columns().subList(1, layout.columns().size()));
            }
            return Map.of(
                    LEVEL,
                    layout.columns(column -> column.isHeaded(LEVEL_HEADINGS)).stream()
                            .limit(1)
                            .toList(),
                    Use.LABEL,
                    layout.columns(column -> Headings.namesLabels(column.heading())).stream()
                            .sorted(Comparator.comparing(Column::holdsNumbers))
                            .limit(1)
                            .toList());
        }
    };

    private LevelsReader() {}

    public static Reading<TreeMatrix> read(String text, ColumnChoice columns, Scale scale) {
        if (NewickReader.fits(text)) {
            throw new InputException("This looks like a Newick tree. Choose Newick as the kind of data.")
                    .offering(ObjectMends.NEWICK);
        }
        try {
            return TablePlan.read(layout(text, columns), KIND, columns, plan -> tree(plan, scale));
        } catch (InputException refused) {
            boolean numbers = columns.isBlank()
                    && Line.content(text).stream()
                                    .filter(line -> Line.items(line.text()).stream()
                                                    .filter(Decimals::isNumber)
                                                    .count()
                                            > 1)
                                    .count()
                            > 1;
            throw numbers ? refused.offering(ObjectMends.POINTS, ObjectMends.MATRIX) : refused;
        }
    }

    private static Reading<TreeMatrix> tree(TablePlan plan, Scale scale) {
        List<Row> rows = plan.rows();
        List<String> labels = Labels.checked(
                Labels.of(plan, rows, Labels.numbered(rows.size())), rows.get(0).line());
        List<Double> levels = rows.subList(0, rows.size() - 1).stream()
                .map(row -> level(row, plan, scale))
                .toList();
        Row last = rows.get(rows.size() - 1);
        if (!plan.cell(last, LEVEL).isEmpty()) {
            throw last.refuse(
                    "The last line takes a label and no level, since no object follows it. Remove the number, put the"
                            + " label in double quotes, or if these are points or a matrix, choose that kind of data.");
        }
        TreeMatrix tree = new TreeMatrix(labels, levels, scale);
        return Reading.of(tree, Words.count(tree.size(), "object") + " and " + Words.count(levels.size(), "level"));
    }

    /** A label has no number to tell it from a title, so only a row that names the levels is a header. */
    private static Layout layout(String text, ColumnChoice columns) {
        Cells cells = cells(text);
        List<Row> all = cells.rows();
        int end = all.size() > 2
                        && all.get(all.size() - 1).isTotals()
                        && all.get(all.size() - 1).hasNumber()
                ? all.size() - 1
                : all.size();
        int header = columns.header().isPresent() ? columns.headerIn(all.subList(0, end)) : headerIn(all);
        List<Row> headers = all.subList(Math.max(0, header), header + 1);
        List<Row> rows = all.subList(header + 1, end).stream()
                .dropWhile(row -> header >= 0 && row.cells().stream().allMatch(Headings::isUnit))
                .toList();
        Labels.requireRows(rows, Labels.MOST);
        DecimalMarks.requireClear(rows, cells.separator());
        boolean plain = header < 0
                ? columns.entries().isEmpty() || cells.separator() == Separator.SPACES
                : headers.get(0).size() == 2
                        && LEVEL_HEADINGS.contains(Headings.key(headers.get(0).cell(1)));
        List<Row> below = all.subList(end, all.size());
        return new Layout(
                all.subList(0, header + 1),
                headers,
                plain ? rows.stream().map(LevelsReader::inTwo).toList() : rows,
                below,
                cells.separator(),
                Layout.skipped(below));
    }

    /** In "A 0,9" and in "Smith, J 0.9" the comma is no separator: every line but the last ends in a space and a level. */
    private static Cells cells(String text) {
        Cells cells = Cells.read(text);
        boolean spaced = cells.separator() == Separator.COMMA
                && SPACED_LEVEL.matcher(text).results().count() >= cells.rows().size() - 1;
        return spaced ? Cells.read(text, Separator.SPACES) : cells;
    }

    private static int headerIn(List<Row> rows) {
        for (int i = 0; i < rows.size() && !rows.get(i).hasNumber(); i++) {
            Row row = rows.get(i);
            if (row.cells().stream().anyMatch(Headings::namesLabels)
                    && !Collections.disjoint(Headings.keys(row), LEVEL_HEADINGS)) {
                return i;
            }
        }
        return -1;
    }

    /** A label may take up every cell but the last. */
    private static Row inTwo(Row row) {
        String last = row.cell(row.size() - 1);
        return row.size() > 1 && Decimals.looksNumeric(last)
                ? Row.of(
                        row.line(),
                        List.of(
                                String.join(" ", row.cells().subList(0, row.size() - 1))
                                        .strip(),
                                last))
                : Row.of(row.line(), List.of(row.text()));
    }

    private static double level(Row row, TablePlan plan, Scale scale) {
        if (plan.cell(row, LEVEL).isEmpty()) {
            throw row.refuse(
                    Words.quote(plan.cell(row, Use.LABEL))
                            + " has no level. Add the level at which it joins the next object, start a title with #, or choose another kind of data.");
        }
        double level = plan.number(row, LEVEL);
        if (level < 0 && scale == Scale.DISSIMILARITY) {
            throw row.refuse("A dissimilarity cannot be negative. Mend it, or choose the similarity scale.");
        }
        return level;
    }
}
