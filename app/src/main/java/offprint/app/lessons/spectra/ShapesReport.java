package offprint.app.lessons.spectra;

import static offprint.app.lessons.spectra.BandMeasures.orNaN;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.SumShape;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** What a reader sees of measured bands. Phases find the first band's width; then there is a step for each band, and a last one for all together. */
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
        List<Step> steps = new ArrayList<>(phases());
        IntStream.range(0, bands.size()).mapToObj(this::measure).forEach(steps::add);
        if (bands.size() > 1) {
            steps.add(Step.of("Every band, with its bar at half height.")
                    .in(shape instanceof SumShape ? "sum" : "product"));
        }
        List<Figure> figures = List.of(
                profiles(),
                WidthTables.chart(shape, measures),
                BandTables.measured(measures),
                WidthTables.product(),
                WidthTables.sum());
        return Report.of(sentence, headlines, figures, steps)
                .handingOff(List.of(Suite.toEnvelope(shape, bands)))
                .listing(List.of(shape instanceof SumShape ? "SumShape.java" : "ProductShape.java", "HalfHeight.java"));
    }

    private Optional<WidthSearch> search() {
        return Optional.ofNullable(measures.get(0).width())
                .filter(width -> peak(0) != 0)
                .map(width -> new WidthSearch(shape, bands.get(0), width));
    }

    private List<Step> phases() {
        return search().map(WidthSearch::phases)
                .orElseGet(() -> List.of(Step.phase(
                        "This is the first band. Does it fall steadily from its centre to half its height?")));
    }

    private Step measure(int index) {
        Double width = measures.get(index).width();
        Step step = Step.of(describe(index));
        return width == null
                ? step.in("no-width").with("peak", peak(index))
                : step.in("width").with("inside + outside", width);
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
        int phases = phases().size();
        search().ifPresent(search -> search.draw(plot, range));
        for (int i = 0; i < bands.size(); i++) {
            Layer shaded = SpectrumPlots.shaded(envelope, i, range, DoubleUnaryOperator.identity(), Style.BOX)
                    .named("band " + (i + 1));
            During own = During.step(phases + i + 1);
            plot.add(shaded.shown(i == 0 ? new During(1, own.to()) : own));
            addWidth(plot, i, range, own);
            if (bands.size() > 1) {
                plot.add(shaded.shown(During.step(phases + bands.size() + 1)));
                addWidth(plot, i, range, During.step(phases + bands.size() + 1));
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
                : "The dashed and thin curves are the two pure shapes, as tall and wide as the shaded band. They meet at the bar, and differ in the wings. Drag a handle to change the band.";
        return new Figure("profiles", "Profiles", caption, plot.build(), data.build())
                .whilePlaying(
                        "One band at a time. Its width is measured at half its height, and is then drawn as a bar. Drag a handle to change the band.")
                .withHandles(handles(envelope, range, phases));
    }

    /** A band's own step has all its handles. The last step has the tips and the buttons, unless they would cover each other. */
    private List<Handle> handles(Envelope envelope, Axis.Range range, int phases) {
        BandHandles edits = new BandHandles(envelope);
        During end = During.step(phases + bands.size() + (bands.size() > 1 ? 1 : 0));
        boolean apart = bands.stream().map(Band::centre).distinct().count() == bands.size();
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            During own = During.step(phases + i + 1);
            Handle tip = edits.tip(i, BandHandles.Scale.ABSORBANCE);
            handles.add(tip.shown(i == 0 ? new During(1, own.to()) : own));
            if (bands.size() > 1 && apart) {
                handles.add(tip.shown(end));
            }
            Double width = measures.get(i).width();
            if (width != null) {
                handles.add(edits.flank(i, width).shown(own));
            }
            if (width != null && shape instanceof ProductShape) {
                handles.add(edits.wing(i, width).shown(own));
            }
        }
        handles.addAll(apart ? edits.removers(bands, 0, end) : List.of());
        handles.add(edits.adder(() -> edits.widestGap(range)).shown(end));
        return handles;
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
