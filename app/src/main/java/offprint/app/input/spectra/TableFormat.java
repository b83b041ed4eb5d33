package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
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
        List<Row> all = NumberLayout.ownSeparators(cells);
        int start = 0;
        int end = all.size();
        IntPredicate isData = dataRows(all);
        while (start < end && !isData.test(start)) {
            start++;
        }
        while (start < end && !isData.test(end - 1)) {
            end--;
        }
        if (start == end) {
            return Reading.of(new Samples(List.of(), List.of(), Units.AUTO, 0, List.of()));
        }
        Samples.requireRoomFor(
                end - start, all.get(Math.min(end - 1, start + Samples.MOST)).line());
        Layout layout = NumberLayout.of(all, start, end, cells.separator(), columns);
        return TablePlan.read(layout, new Axes(), columns, plan -> Reading.of(samples(plan, text)));
    }

    /**
     * Tells whether a row can start or end the data: it has two numbers, and words only where the middle row has them,
     * or after a whole row's worth of cells that are parted by more than spaces.
     */
    private static IntPredicate dataRows(List<Row> all) {
        Row middle = IntStream.range(0, all.size())
                .mapToObj(i -> all.get((i + all.size() / 2) % all.size()))
                .filter(row -> row.numeric() >= 2)
                .findFirst()
                .orElse(new Row(0, List.of()));
        return index -> {
            Cancellation.check();
            Row row = all.get(index);
            long numbers = row.cells().stream()
                    .filter(cell -> Decimals.isNumber(cell) || Decimals.hasThousands(cell))
                    .count();
            boolean remark = row.size() == middle.size() + 1 && numbers == middle.numeric();
            return numbers >= 2
                    && !row.isTotals()
                    && IntStream.range(0, row.size() - (remark ? 1 : 0))
                            .noneMatch(i -> isWord(row.cell(i)) && !isWord(middle.cell(i)));
        };
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && !Decimals.looksNumeric(cell);
    }

    private static Samples samples(TablePlan plan, String text) {
        Layout table = plan.layout();
        requireWholeNumbersUnsplit(table);
        List<Sample> points = new ArrayList<>();
        for (Row row : table.rows()) {
            Cancellation.check();
            if (isWord(plan.cell(row, Axes.X)) || isWord(plan.cell(row, Axes.Y))) {
                throw row.refuse(Words.quote(row.text())
                        + " is not a row of numbers, and data follow it. Mend the line or remove it.");
            }
            points.add(new Sample(plan.number(row, Axes.X), plan.number(row, Axes.Y), row.line()));
        }

        List<String> labels = text.lines()
                .limit(table.rows().get(0).line() - 1L)
                .map(Line::trim)
                .filter(Units::isNamedIn)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(labels);
        labels.addAll(0, plan.column(Axes.Y).headings());

        List<String> notes = new ArrayList<>();
        Optional<Wavelength> wavelength =
                Wavelength.namedIn(String.join(" ", plan.column(Axes.X).headings()));
        wavelength.ifPresent(unit -> notes.add(unit.note()));
        return new Samples(
                wavelength.map(unit -> unit.toWavenumbers(points)).orElse(points), labels, Units.AUTO, 0, notes);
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
