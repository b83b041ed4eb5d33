package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** A list of bands, one to a line: all four indices, or a height, a centre and a width. */
public final class BandsReader {
    public static final int MOST = 20;

    private static final double LARGEST = 1e9;
    private static final double SMALLEST_INDEX = 1e-12;

    private BandsReader() {}

    /** A header, as on a downloaded table of bands, says which columns to take. */
    public static Reading<List<Band>> read(String text, BandShape shape) {
        NumberTable table = NumberTable.read(text);
        Optional<Row> header = table.headers().stream()
                .filter(row -> column(row, "height") >= 0)
                .findFirst();
        Reading<NumberTable> numbers =
                header.isPresent() ? Reading.of(table).noting(table.notes()) : table.numbersOnly();
        if (table.rows().isEmpty() && header.isEmpty() && !table.above().isEmpty()) {
            throw table.above()
                    .get(0)
                    .refuse("There are no numbers here. Give a height, a centre and a width on each line.");
        }
        List<Integer> columns = header.map(row -> columns(row, shape)).orElse(List.of());
        List<Band> bands = new ArrayList<>();
        for (Row row : numbers.value().rows()) {
            Stream<String> cells = header.isPresent()
                    ? columns.stream().map(row::cell)
                    : row.cells().stream().flatMap(cell -> Arrays.stream(cell.split("\\s+")));
            bands.add(band(
                    cells.mapToDouble(cell -> Decimals.one(cell, row.line())).toArray(), shape, row));
            if (bands.size() > MOST) {
                throw row.refuse("There can be at most " + MOST + " bands. Fit the spectrum in parts.");
            }
        }
        return new Reading<>(
                List.copyOf(bands), bands.isEmpty() ? "" : Words.count(bands.size(), "band"), numbers.notes());
    }

    private static Band band(double[] x, BandShape shape, Row row) {
        if (x.length != 3 && x.length != 4) {
            throw row.refuse("This band has " + Words.count(x.length, "number")
                    + ". Give height, centre and width, or the four indices x1 x2 x3 " + fourth(shape) + ".");
        }
        if (Arrays.stream(x).anyMatch(index -> Math.abs(index) > LARGEST)) {
            throw row.refuse("A number here is too large. Keep each within 1e9.");
        }
        if (x.length == 3) {
            if (x[2] < 1 / LARGEST) {
                throw row.refuse("A band’s width must be more than 0. Give the full width at half height, in cm⁻¹.");
            }
            return shape.band(x[0], x[1], x[2]);
        }
        boolean sum = shape instanceof SumShape;
        if (Math.abs(x[2]) < SMALLEST_INDEX && (sum || Math.abs(x[3]) < SMALLEST_INDEX)) {
            throw row.refuse("This band never falls away. Make " + (sum ? "x3" : "x3 or x4") + " more than 0.");
        }
        return new Band(x[0], x[1], x[2], x[3]);
    }

    private static List<Integer> columns(Row header, BandShape shape) {
        if (shape instanceof ProductShape && column(header, "x5") >= 0) {
            throw header.refuse("These bands have an x5, so they are sums. Choose the sum shape.");
        }
        List<String> names = column(header, "x3") >= 0
                ? List.of("height", "centre", "x3", fourth(shape))
                : List.of("height", "centre", "width");
        for (String name : names) {
            if (column(header, name) < 0) {
                throw header.refuse(
                        "The header has no column " + Words.quote(name) + ". Add it, or check the band shape.");
            }
        }
        return names.stream().map(name -> column(header, name)).toList();
    }

    /** The column with this name, in any case or spelling of "centre", and with or without a unit; −1 if none. */
    private static int column(Row header, String name) {
        return Headings.keys(header).indexOf(name);
    }

    private static String fourth(BandShape shape) {
        return shape instanceof SumShape ? "x5" : "x4";
    }
}
