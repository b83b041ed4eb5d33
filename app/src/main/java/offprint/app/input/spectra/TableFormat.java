package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Cells;
import offprint.app.input.Decimals;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Row;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Words;

/** A spectrum as a table: rows of two or more numbers, between any header and footer. */
final class TableFormat {
    private static final Pattern WAVENUMBER = Pattern.compile("(?i)wave ?_?(number|no)|cm\\^?[-−⁻]|1/cm|^x$");

    private record Numeric(int line, List<Double> numbers) {}

    private record Columns(int x, int y) {}

    private TableFormat() {}

    static Samples read(String text, List<Line> lines) {
        List<Numeric> data = new ArrayList<>();
        List<Row> above = new ArrayList<>();
        List<Row> below = new ArrayList<>();
        for (Row row : Cells.read(text).rows()) {
            Cancellation.check();
            List<Double> numbers = numbers(row);
            if (numbers.size() < 2) {
                (data.isEmpty() ? above : below).add(row);
            } else if (below.isEmpty()) {
                data.add(new Numeric(row.line(), numbers));
                Samples.requireRoomFor(data.size(), row.line());
            } else {
                throw below.get(0)
                        .refuse(Words.quote(below.get(0).text())
                                + " is not a row of numbers, and data follow it. Mend the line or remove it.");
            }
        }
        return data.isEmpty()
                ? new Samples(List.of(), List.of(), Units.AUTO, 0, List.of())
                : samples(data, above, below, lines);
    }

    private static Samples samples(List<Numeric> data, List<Row> above, List<Row> below, List<Line> lines) {
        Optional<Row> header = above.stream()
                .reduce((upper, lower) -> lower)
                .filter(row -> row.size() == data.get(0).numbers().size());
        int first = countsRows(data) ? 1 : 0;
        Columns columns = header.flatMap(row -> named(row, first)).orElse(new Columns(first, first + 1));
        List<Sample> points = new ArrayList<>();
        for (Numeric row : data) {
            if (row.numbers().size() <= Math.max(columns.x(), columns.y())) {
                throw new InputException(
                        row.line(), "This row is shorter than the header. Fill in the missing number.");
            }
            points.add(new Sample(row.numbers().get(columns.x()), row.numbers().get(columns.y()), row.line()));
        }

        List<String> labels = new ArrayList<>();
        lines.stream().takeWhile(line -> line.number() < data.get(0).line()).forEach(line -> labels.add(line.text()));
        header.ifPresent(row -> labels.add(row.cell(columns.y())));
        Collections.reverse(labels);

        // A first or last row with a slip in it looks like a header or footer, so say when one starts with a number.
        List<String> notes = Stream.concat(
                        above.stream().skip(Math.max(0, above.size() - 1)),
                        below.stream().limit(1))
                .filter(row -> Decimals.isNumber(row.cell(0)))
                .map(row -> "Line " + row.line() + " of the spectrum, " + Words.quote(row.text())
                        + ", is not a row of numbers and was skipped.")
                .toList();
        return new Samples(points, labels, Units.AUTO, 0, notes);
    }

    /** The numbers of a row that holds nothing else. A row that lacks the table's separator may have its own. */
    private static List<Double> numbers(Row row) {
        List<String> cells = row.cells();
        if (cells.size() == 1 && !Decimals.isNumber(row.cell(0))) {
            cells = List.of(row.cell(0).split(row.cell(0).matches(".*[;\\t].*") ? " *[;\\t] *" : "[,\\s]+"));
        }
        List<Double> numbers = new ArrayList<>(cells.size());
        for (String cell : cells) {
            OptionalDouble number = Decimals.parse(cell);
            if (number.isEmpty()) {
                return List.of();
            }
            numbers.add(number.getAsDouble());
        }
        return numbers;
    }

    private static boolean countsRows(List<Numeric> data) {
        double start = data.get(0).numbers().get(0);
        return (start == 0 || start == 1)
                && IntStream.range(0, data.size())
                        .allMatch(i -> data.get(i).numbers().size() > 2
                                && data.get(i).numbers().get(0) == start + i);
    }

    /** The columns that a header names: the wavenumber, and the first with a unit or else the first that is left. */
    private static Optional<Columns> named(Row header, int first) {
        List<Integer> all = IntStream.range(first, header.size()).boxed().toList();
        return all.stream()
                .filter(column -> WAVENUMBER.matcher(header.cell(column)).find())
                .findFirst()
                .map(x -> {
                    List<Integer> others =
                            all.stream().filter(column -> !column.equals(x)).toList();
                    return new Columns(
                            x,
                            others.stream()
                                    .filter(column -> Units.isNamedIn(header.cell(column)))
                                    .findFirst()
                                    .orElse(others.get(0)));
                });
    }
}
