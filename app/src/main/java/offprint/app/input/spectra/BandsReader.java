package offprint.app.input.spectra;

import java.util.Arrays;
import java.util.List;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** A list of bands, one to a line: all four indices, or a height, a centre and a width. */
public final class BandsReader {
    public static final int MOST = 20;

    private static final double LARGEST = 1e9;
    private static final double SMALLEST_INDEX = 1e-12;

    private static final Use HEIGHT = Use.one("height", "height");
    private static final Use CENTRE = Use.one("centre", "centre");
    private static final Use THIRD = Use.one("width", "width or x3");
    private static final Use FOURTH = Use.optional("fourth", "x4 or x5");
    private static final List<String> OTHER_WIDTHS =
            List.of("hwhm", "hwhh", "halfwidth", "sigma", "σ", "gamma", "γ", "sd");

    private BandsReader() {}

    /** A header, as on a downloaded table of bands, says which columns to take. */
    public static Reading<List<Band>> read(String text, ColumnChoice columns, BandShape shape) {
        NamedColumns kind = new NamedColumns(
                "a height, a centre and a width, or the four indices x1 x2 x3 " + fourth(shape),
                NamedColumns.Name.of(
                        HEIGHT, "height", "x1", "peakheight", "amplitude", "amp", "intensity", "absorbance"),
                NamedColumns.Name.of(
                        CENTRE, "centre", "x2", "position", "pos", "wavenumber", "peakcentre", "peakposition"),
                NamedColumns.Name.of(THIRD, "x3", "width", "fwhm", "fwhh", "fullwidth"),
                NamedColumns.Name.of(FOURTH, fourth(shape)));
        return kind.read(text, columns, 0, MOST, plan -> bands(plan, shape));
    }

    private static Reading<List<Band>> bands(TablePlan plan, BandShape shape) {
        if (plan.rows().isEmpty()) {
            return Reading.of(List.of());
        }
        List<Use> uses = usesIn(plan, shape);
        List<Band> bands = plan.rows().stream()
                .map(row -> band(
                        uses.stream()
                                .filter(use -> !use.equals(FOURTH)
                                        || !plan.cell(row, use).isEmpty()
                                        || isHeaded(plan, THIRD, "x3"))
                                .mapToDouble(use -> plan.number(row, use))
                                .toArray(),
                        shape,
                        row))
                .toList();
        if (!plan.isChosen()
                && !isHeaded(plan, HEIGHT, "height")
                && bands.stream().allMatch(band -> band.height() > 100 && Math.abs(band.centre()) < 10)) {
            throw plan.rows()
                    .get(0)
                    .refuse(
                            "The first number looks like a centre, and the second like a height. Put the height first, or choose under Columns.");
        }
        return Reading.of(bands, Words.count(bands.size(), "band"));
    }

    /** Refuses a header which shows that the third column is neither a full width nor the x3 of this shape. */
    private static List<Use> usesIn(TablePlan plan, BandShape shape) {
        Layout layout = plan.layout();
        if (shape instanceof ProductShape
                && !plan.isChosen()
                && !layout.columns(column -> column.isHeaded(List.of("x5"))).isEmpty()) {
            throw layout.headers().get(0).refuse("These bands have an x5, so they are sums. Choose the sum shape.");
        }
        if (isHeaded(plan, THIRD, "x3") && plan.columns(FOURTH).isEmpty()) {
            throw layout.headers()
                    .get(0)
                    .refuse("The header has no column " + Words.quote(fourth(shape))
                            + ". Add it, or check the band shape.");
        }
        if (plan.column(THIRD).isHeaded(OTHER_WIDTHS)) {
            throw layout.headers()
                    .get(0)
                    .refuse(plan.column(THIRD).name()
                            + " is not a full width at half height. Convert it to one, and head it width.");
        }
        return isHeaded(plan, THIRD, "width", "fwhm", "fwhh")
                ? List.of(HEIGHT, CENTRE, THIRD)
                : List.of(HEIGHT, CENTRE, THIRD, FOURTH);
    }

    private static boolean isHeaded(TablePlan plan, Use use, String... headings) {
        return plan.column(use).isHeaded(List.of(headings));
    }

    private static Band band(double[] x, BandShape shape, Row row) {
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

    private static String fourth(BandShape shape) {
        return shape instanceof SumShape ? "x5" : "x4";
    }
}
