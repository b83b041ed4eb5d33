package offprint.app.lessons.spectra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.SumShape;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The bulletin's Tables II and III, which turn a width seen on a chart into starting indices, worked out afresh. */
final class WidthTables {
    private static final List<Double> INDICES =
            List.of(0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.2, 0.3, 0.4, 0.6, 1.0, 2.0);
    private static final List<Double> HEIGHT_RATIOS = List.of(0.1, 0.5, 1.0, 10.0);
    private static final List<Double> CAYS = List.of(0.8, 0.6, 0.4, 0.2);

    private record SumRow(double heightRatio, double x3) {}

    private WidthTables() {}

    static Figure product() {
        Table.Builder<Double> table = Table.of(INDICES).number("x3", x3 -> x3);
        for (int tenths = 0; tenths <= 10; tenths++) {
            double ratio = tenths / 10.0;
            table.fixed(tenths == 0 ? "Ratio 0" : Numbers.fixed(ratio, 1), 1, x3 -> productWidth(ratio, x3));
        }
        return Figure.of(
                "table-2",
                "Table II",
                "The width of a product band in cm⁻¹, by x3 down and shape ratio across. A ratio of 0 means that x3 is 0, so in that column the row gives x4.",
                table.build());
    }

    static Figure sum() {
        List<SumRow> rows = HEIGHT_RATIOS.stream()
                .flatMap(ratio -> INDICES.stream().map(x3 -> new SumRow(ratio, x3)))
                .toList();
        Table.Builder<SumRow> table =
                Table.of(rows).number("x1 / x5", SumRow::heightRatio).number("x3", SumRow::x3);
        CAYS.forEach(cay -> table.fixed(
                "CAY " + Numbers.brief(cay), 1, row -> sumWidth(new SumShape(cay), row.heightRatio(), row.x3())));
        return Figure.of(
                "table-3",
                "Table III",
                "The width of a sum band in cm⁻¹, by the ratio of its two heights, by x3, and by the Gauss index ratio, CAY.",
                table.build());
    }

    static Figure chart(BandShape shape, List<BandMeasures> bands) {
        boolean product = shape instanceof ProductShape;
        List<Double> ratios = product ? List.of(0.1, 0.3, 0.5, 1.0) : List.of(0.1, 1.0, 10.0);
        List<Style> styles = List.of(Style.LINE, Style.DASHED, Style.THIN, Style.LINKED);
        Plot.Builder plot = Plot.on(
                Axis.of("Cauchy index, x3", Axis.Trait.LOGARITHMIC), Axis.of("Width (cm⁻¹)", Axis.Trait.LOGARITHMIC));
        Table.Builder<Double> data = Table.of(INDICES).number("x3", x3 -> x3);
        for (int i = 0; i < ratios.size(); i++) {
            double ratio = ratios.get(i);
            DoubleUnaryOperator width = x3 -> product ? productWidth(ratio, x3) : sumWidth(shape, ratio, x3);
            String name = (product ? "shape ratio " : "x1 / x5 = ") + Numbers.brief(ratio);
            plot.add(Layer.of(
                            styles.get(i),
                            Role.series(i),
                            Points.of(INDICES.size(), INDICES::get, row -> width.applyAsDouble(INDICES.get(row))))
                    .listedAs(name));
            data.fixed(Words.capitalise(name), 1, width::applyAsDouble);
        }
        Points own = Points.of(
                bands.size(),
                i -> bands.get(i).x3(),
                i -> BandMeasures.orNaN(bands.get(i).width()));
        plot.add(Layer.of(Style.MARKERS, Role.INK, own).listedAs("these bands"));
        // Bands that share a place share a label.
        IntStream.range(0, own.size())
                .filter(i -> own.isDrawn(i) && own.x(i) > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(Math.round(8 * Math.log(own.x(i))), Math.round(Math.log(own.y(i)))),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(near -> plot.label(new Plot.Label(
                        own.x(near.get(0)),
                        near.stream().mapToDouble(own::y).max().orElseThrow(),
                        near.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.joining(", ")),
                        Role.INK,
                        Plot.Side.ABOVE,
                        During.ALWAYS)));
        String caption =
                "For any one blend, doubling x3 halves the width, so the lines are straight and parallel on these logarithmic scales. "
                        + (product ? "" : "A sum’s blend changes its width so little that they may coincide. ")
                        + "Dots are numbered by band; one with no x3 or no width has none.";
        return new Figure("widths", "Width against x3", caption, plot.build(), data.build());
    }

    /** The bulletin rounds x4 after working out the width, so here it comes from the ratio. */
    private static double productWidth(double ratio, double index) {
        Band band = ratio == 0 ? new Band(1, 0, 0, index) : new Band(1, 0, index, index * (1 - ratio) / ratio);
        return new ProductShape().width(band).orElseThrow();
    }

    private static double sumWidth(BandShape shape, double heightRatio, double x3) {
        return shape.width(new Band(heightRatio, 0, x3, 1)).orElseThrow();
    }
}
