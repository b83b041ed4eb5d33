package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.NumberLayout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TablePlan;
import offprint.app.wording.Words;

/** A spectrum as a table: rows of two or more numbers, between any header and footer. */
final class TableFormat {
    private static final int SAMPLE = 100;

    private TableFormat() {}

    static Reading<Samples> read(String text, ColumnChoice columns) {
        Cells cells = Cells.read(text);
        List<Row> all = Preamble.without(NumberLayout.ownSeparators(cells), text);
        DataRows data = DataRows.among(all);
        if (data.start() == data.end()) {
            return Reading.of(new Samples(List.of(), AxisLabels.NONE, Units.AUTO, 0, List.of()));
        }
        Samples.requireRoomFor(
                data.end() - data.start(),
                all.get(Math.min(data.end() - 1, data.start() + Samples.MOST)).line());
        Layout layout = NumberLayout.of(all, data.start(), data.end(), cells.separator(), columns);
        if (layout.rows().isEmpty()) {
            throw InputException.inColumns("No rows of numbers follow that header. Choose a line above the data.");
        }
        return TablePlan.read(layout, new Axes(), columns, plan -> Reading.of(samples(plan, text)));
    }

    private static Samples samples(TablePlan plan, String text) {
        requireWholeNumbersUnsplit(plan.layout());
        List<Sample> points = new ArrayList<>();
        for (Row row : plan.rows()) {
            Cancellation.check();
            String x = plan.cell(row, Axes.X);
            String y = plan.cell(row, Axes.Y);
            if (DataRows.isWord(x) || DataRows.isWord(y)) {
                throw row.refuse(Words.quote(row.text())
                        + " is not a row of numbers, and data follow it. Mend the line or remove it.");
            }
            if (!isBlank(row, plan)) {
                points.add(new Sample(
                        plan.number(row, Axes.X),
                        DataRows.isMissing(y) ? Double.NaN : plan.number(row, Axes.Y),
                        row.line()));
            }
        }
        int firstRow = plan.rows().get(0).line();
        return new Samples(points, Axes.labels(plan).or(Preamble.above(firstRow, text)), Units.AUTO, 0, notes(plan));
    }

    /** As where a longer spectrum stands beside this one. */
    private static boolean isBlank(Row row, TablePlan plan) {
        return DataRows.isMissing(plan.cell(row, Axes.X)) && DataRows.isMissing(plan.cell(row, Axes.Y));
    }

    private static List<String> notes(TablePlan plan) {
        List<String> notes = new ArrayList<>();
        long others = Axes.otherSpectra(plan);
        if (others > 0 && !plan.isChosen()) {
            notes.add("The table may hold " + (others + 1) + " spectra. The one in column "
                    + plan.column(Axes.Y).number() + " was read; choose another under Columns.");
        }
        List<Row> blank = plan.rows().stream().filter(row -> isBlank(row, plan)).toList();
        if (!blank.isEmpty()) {
            notes.add("The spectrum has no point on " + Words.count(blank.size(), "line")
                    + " of the table, starting at line " + blank.get(0).line() + ".");
        }
        int width = plan.layout().columns().size();
        if (others > 0 && plan.layout().separator() == Separator.SPACES) {
            plan.rows().stream()
                    .filter(row -> row.size() < width)
                    .findFirst()
                    .ifPresent(
                            row -> notes.add(
                                    "Line " + row.line()
                                            + " is short, and spaces do not show which columns it lacks. They were taken to be the last."));
        }
        return notes;
    }

    /** With commas for both jobs, 1000,5,0,891 falls into four whole numbers, of which the third is 0 or the rows ragged. */
    private static void requireWholeNumbersUnsplit(Layout table) {
        int width = table.columns().size();
        List<Row> rows = Cells.spread(table.rows(), SAMPLE);
        if (table.separator() != Separator.COMMA
                || width < 3
                || !rows.stream()
                        .allMatch(row -> row.cells().stream()
                                .allMatch(cell -> cell.indexOf('.') < 0 && Decimals.isNumber(cell)))) {
            return;
        }
        boolean twoNames = table.headers().stream().limit(1).anyMatch(header -> header.size() == 2);
        if (twoNames
                || rows.stream().anyMatch(row -> row.size() != width)
                || rows.stream().allMatch(row -> row.cell(width - 2).equals("0"))) {
            throw rows.get(0)
                    .refuse(
                            "The commas seem to be both separators and decimal marks. Export with semicolons or tabs between the columns, or with decimal points.");
        }
    }
}
