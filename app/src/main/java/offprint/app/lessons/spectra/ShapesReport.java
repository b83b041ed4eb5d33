package offprint.app.lessons.spectra;

import static offprint.app.lessons.spectra.BandMeasures.orNaN;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.ProductShape;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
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

/** What a reader sees of measured bands. There is a step for each band, and a last one for all together. */
record ShapesReport(BandShape shape, List<Band> bands, List<BandMeasures> measures) {
    private static final BandShape PURE = new ProductShape();

    Report report() {
        DoubleSummaryStatistics widths = measures.stream()
                .mapToDouble(band -> orNaN(band.width()))
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleSummaryStatistics areas =
                measures.stream().mapToDouble(BandMeasures::area).summaryStatistics();
        String subject = bands.size() == 1 ? "The band " : "The " + bands.size() + " bands ";
        String sentence = subject
                + (bands.size() == 1 ? "has an area of " : "have areas of ")
                + range(areas)
                + (widths.getCount() == 0
                        ? ", and no width at half height."
                        : ", and at half height " + (bands.size() == 1 ? "is " : "are ") + range(widths)
                                + " cm⁻¹ wide.");
        List<Headline> headlines = List.of(
                headline("Width (cm⁻¹)", widths),
                headline(
                        "Shape ratio",
                        measures.stream()
                                .mapToDouble(band -> orNaN(band.shapeRatio()))
                                .filter(Double::isFinite)
                                .summaryStatistics()),
                Headline.significant("Total area", areas.getSum(), 4));
        List<String> steps = Stream.concat(
                        IntStream.range(0, bands.size()).mapToObj(this::describe),
                        bands.size() == 1 ? Stream.empty() : Stream.of("Every band, with its bar at half height."))
                .toList();
        List<Figure> figures = List.of(
                profiles(),
                WidthTables.chart(shape, measures),
                BandTables.measured(measures),
                WidthTables.product(),
                WidthTables.sum());
        return new Report(sentence, headlines, figures, steps, List.of(Suite.toEnvelope(shape, bands)));
    }

    private String describe(int index) {
        Double width = measures.get(index).width();
        String area = Numbers.significant(measures.get(index).area(), 3);
        if (width == null) {
            return "Band " + (index + 1) + " has no single width, and an area of " + area + ".";
        }
        return "Band " + (index + 1) + " is " + Numbers.significant(width, 3) + " wide, with area " + area
                + ". A Gauss band as tall and wide has " + Numbers.significant(PURE.area(gauss(index, width)), 3)
                + ", a Cauchy band " + Numbers.significant(PURE.area(cauchy(index, width)), 3) + ".";
    }

    private Figure profiles() {
        Axis.Range range = SpectrumPlots.around(shape, bands);
        Envelope envelope = new Envelope(shape, bands, 0);
        Plot.Builder plot = SpectrumPlots.on(range, Axis.of("Absorbance"));
        for (int i = 0; i < bands.size(); i++) {
            List<During> steps = bands.size() == 1
                    ? List.of(During.ALWAYS)
                    : List.of(During.step(i + 1), During.step(bands.size() + 1));
            for (During during : steps) {
                plot.add(SpectrumPlots.shaded(envelope, i, range, DoubleUnaryOperator.identity(), Style.BOX)
                        .named("band " + (i + 1))
                        .shown(during));
                addWidth(plot, i, range, during);
            }
        }
        Points at = SpectrumPlots.curve(range, w -> w);
        Table.Builder<Integer> data = Table.ofRows(at.size())
                .number(SpectrumPlots.WAVENUMBER, at::x)
                .fixed("Total absorbance", 4, row -> envelope.absorbance(at.x(row)));
        IntStream.range(0, bands.size())
                .forEach(i -> data.fixed("Band " + (i + 1), 4, row -> shape.absorbance(bands.get(i), at.x(row))));
        String caption = measures.stream().allMatch(band -> band.width() == null)
                ? "The shaded area is the band’s absorbance. With no width at half height, there is no pure shape to compare it with."
                : "Each shaded band that has a width is drawn with the pure Cauchy (dashed) and Gauss (thin) curves of the same height and width. They meet at the bar, and differ in the wings.";
        return new Figure("profiles", "Profiles", caption, plot.build(), data.build());
    }

    private void addWidth(Plot.Builder plot, int index, Axis.Range range, During during) {
        Double width = measures.get(index).width();
        if (width == null) {
            return;
        }
        double centre = bands.get(index).centre();
        double half = peak(index) / 2;
        plot.add(Layer.of(Style.DASHED, Role.INK, SpectrumPlots.outline(PURE, cauchy(index, width), range, a -> a))
                .listedAs("pure Cauchy")
                .shown(during));
        plot.add(Layer.of(Style.THIN, Role.MUTED, SpectrumPlots.outline(PURE, gauss(index, width), range, a -> a))
                .listedAs("pure Gauss")
                .shown(during));
        plot.add(Layer.of(Style.BOLD, Role.ACCENT, Points.of(centre - width / 2, half, centre + width / 2, half))
                .listedAs("width")
                .shown(during));
        plot.label(new Plot.Label(centre, half, Numbers.significant(width, 3), Role.ACCENT, Plot.Side.BELOW, during));
    }

    private double peak(int index) {
        return shape.absorbance(bands.get(index), bands.get(index).centre());
    }

    private Band cauchy(int index, double width) {
        return new Band(peak(index), bands.get(index).centre(), 2 / width, 0);
    }

    private Band gauss(int index, double width) {
        return new Band(peak(index), bands.get(index).centre(), 0, 2 * Math.sqrt(Math.log(2)) / width);
    }

    private static Headline headline(String label, DoubleSummaryStatistics values) {
        String range = range(values);
        return range.contains(" ") ? Headline.text(label, range) : Headline.of(label, values.getAverage(), range);
    }

    private static String range(DoubleSummaryStatistics values) {
        String least = Numbers.significant(values.getMin(), 3);
        String most = Numbers.significant(values.getMax(), 3);
        return least.equals(most) ? least : least + " to " + most;
    }
}
