package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.wording.Words;

/** A spectrum as a table: rows of two or more numbers, between any header and footer. */
final class TableFormat {
    private static final int SAMPLE = 100;

    private TableFormat() {}

    static Samples read(String text) {
        Cells cells = Cells.read(text);
        List<Row> all = NumberTable.ownSeparators(cells);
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
            return new Samples(List.of(), List.of(), Units.AUTO, 0, List.of());
        }
        Samples.requireRoomFor(
                end - start, all.get(Math.min(end - 1, start + Samples.MOST)).line());
        return samples(NumberTable.of(all, start, end, cells.separator()), text);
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

    private static Samples samples(NumberTable table, String text) {
        Axes axes = Axes.of(table);
        requireWholeNumbersUnsplit(table);
        List<Sample> points = new ArrayList<>();
        for (Row row : table.rows()) {
            Cancellation.check();
            if (isWord(row.cell(axes.x())) || isWord(row.cell(axes.y()))) {
                throw row.refuse(Words.quote(row.text())
                        + " is not a row of numbers, and data follow it. Mend the line or remove it.");
            }
            points.add(new Sample(row.number(axes.x()), row.number(axes.y()), row.line()));
        }

        List<String> labels = text.lines()
                .limit(table.rows().get(0).line() - 1L)
                .map(Line::trim)
                .filter(Units::isNamedIn)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(labels);
        labels.addAll(0, axes.yLabels());

        List<String> notes = new ArrayList<>(NumberTable.skipped(doubtful(table)));
        notes.addAll(table.unused(table.numberColumns().stream()
                .filter(column -> column != axes.x() && column != axes.y())
                .toList()));
        Optional<Wavelength> wavelength = Wavelength.namedIn(axes.xLabel());
        wavelength.ifPresent(unit -> notes.add(unit.note()));
        return new Samples(
                wavelength.map(unit -> unit.toWavenumbers(points)).orElse(points), labels, Units.AUTO, 0, notes);
    }

    /** A first or last row with a slip in it looks like a header or footer, so say when one next to the data has a number. */
    private static List<Row> doubtful(NumberTable table) {
        List<Row> above = new ArrayList<>(table.above());
        Collections.reverse(above);
        return Stream.concat(
                        above.stream().takeWhile(row -> row.numeric() > 0),
                        table.below().stream().filter(row -> row.numeric() > 0))
                .sorted(Comparator.comparingInt(Row::line))
                .toList();
    }

    /** With commas for both jobs, 1000,5,0,891 falls into four whole numbers, of which the third is 0 or the rows ragged. */
    private static void requireWholeNumbersUnsplit(NumberTable table) {
        int width = table.width();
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
