package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Ordinate;
import offprint.algorithms.spectra.SumShape;
import offprint.app.lesson.Handoff;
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
import offprint.app.lesson.figure.Printout;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** What a reader sees of an envelope. The steps lay down the baseline, add each band, and then take the points. */
record EnvelopeReport(Envelope envelope, List<Ordinate> table, Optional<String> deck) {
    Report report() {
        Ordinate darkest = Collections.max(table, Comparator.comparingDouble(Ordinate::absorbance));
        double step = table.get(0).wavenumber() - table.get(1).wavenumber();
        double narrowest = envelope.bands().stream()
                .mapToDouble(band -> SpectrumPlots.reach(envelope.shape(), band))
                .min()
                .orElseThrow();
        String verdict = narrowest < 2 * step
                ? "The step is too coarse for the narrowest band."
                : "The narrowest band is " + Numbers.whole(Math.round(narrowest / step)) + " steps wide.";
        String sentence = "The darkest of " + Words.count(table.size(), "point") + " passes "
                + Numbers.fixed(100 * darkest.transmittance(), 1) + "% of the light, at "
                + Numbers.brief(darkest.wavenumber()) + " cm⁻¹. " + verdict;
        List<Headline> headlines = List.of(
                Headline.fixed("Greatest absorbance", darkest.absorbance(), 3),
                Headline.fixed("Least transmittance", darkest.transmittance(), 3),
                Headline.of(
                        "Cards",
                        deck.map(cards -> (double) cards.lines().count()).orElse(Double.NaN),
                        deck.map(cards -> Numbers.whole(cards.lines().count())).orElse(Numbers.NONE)));

        List<Handoff> handoffs = new ArrayList<>();
        if (FitFields.isDetermined(envelope.bands().size(), table.size())) {
            handoffs.add(Suite.toFit(envelope, table, deck));
        }
        handoffs.add(Suite.toShapes(envelope.shape(), envelope.bands()));
        return Report.of(sentence, headlines, figures(), steps())
                .handingOff(handoffs)
                .listing(List.of(
                        "Envelope.java",
                        "Ordinate.java",
                        envelope.shape() instanceof SumShape ? "SumShape.java" : "ProductShape.java",
                        "CardPunch.java"));
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure(
                                "absorbance",
                                "Absorbance",
                                "The shaded bands stand on the baseline and add up to the line, which is the envelope. The dots are the points that go into the table.",
                                plot(absorbanceAxis(), a -> a),
                                absorbances())
                        .whilePlaying(
                                "The shaded bands stand on the baseline, and add up to the line. Drag a handle to move its band. Wavenumber falls to the right.")
                        .withHandles(handles(BandHandles.Scale.ABSORBANCE)),
                new Figure(
                                "transmittance",
                                "Transmittance",
                                "The same envelope as an instrument would record it. Here the dips do not add: each band takes its share of whatever light is left.",
                                plot(Axis.of("Transmittance"), SpectrumPlots::toTransmittance),
                                transmittances())
                        .throughout()
                        .withHandles(handles(BandHandles.Scale.TRANSMITTANCE))));
        deck.ifPresent(cards -> figures.add(Figure.of(
                "deck",
                "Cards",
                "Eight points to a card: each a wavenumber × 10 in five columns, then a transmittance × 1000 in four. The fitting lessons read this.",
                new Printout(cards, "txt"))));
        return figures;
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("Start with the baseline, " + Numbers.brief(envelope.baseline()) + " at every wavenumber.")
                .in("baseline")
                .with("total", envelope.baseline()));
        for (int added = 1; added <= envelope.bands().size(); added++) {
            double centre = envelope.bands().get(added - 1).centre();
            double total = first(added).absorbance(centre);
            steps.add(Step.of("Add band " + added + ". At its centre, " + Numbers.brief(centre)
                            + " cm⁻¹, the absorbance goes from "
                            + Numbers.fixed(first(added - 1).absorbance(centre), 3) + " to " + Numbers.fixed(total, 3)
                            + ".")
                    .in("add-band")
                    .with("wavenumber", centre)
                    .with("total", total));
        }
        steps.add(Step.of("Read the envelope at " + Words.count(table.size(), "point")
                        + ", and round each transmittance to three decimals.")
                .in("tabulate")
                .with("start", range().max())
                .with("points", table.size()));
        return steps;
    }

    /** A band's tip can be moved once it has been added. Bands come and go only at the end, where all of them show. */
    private List<Handle> handles(BandHandles.Scale scale) {
        BandHandles bands = new BandHandles(envelope);
        During end = During.step(envelope.bands().size() + 2);
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < envelope.bands().size(); i++) {
            handles.add(bands.tip(i, scale).shown(During.onward(i + 2)));
        }
        handles.addAll(bands.removers(envelope.bands(), scale.of(envelope.baseline()), end));
        handles.add(bands.adder(() -> bands.widestGap(range())).shown(end));
        return handles;
    }

    private Axis.Range range() {
        return new Axis.Range(
                table.get(table.size() - 1).wavenumber(), table.get(0).wavenumber());
    }

    /** A pair of bands gets the room that it would need if one were dragged on to the other. */
    private Axis absorbanceAxis() {
        Axis axis = Axis.of("Absorbance");
        if (envelope.bands().size() != 2
                || envelope.bands().stream().anyMatch(band -> band.height() <= 0 || band.fourth() < 0)) {
            return axis;
        }
        double stacked = envelope.bands().stream()
                .mapToDouble(band -> envelope.shape().absorbance(band, band.centre()))
                .sum();
        return axis.spanning(envelope.baseline() - 0.07 * stacked, envelope.baseline() + 1.07 * stacked);
    }

    private Plot plot(Axis quantity, DoubleUnaryOperator scale) {
        Axis.Range range = range();
        Plot.Builder plot = SpectrumPlots.on(range, quantity);
        int count = envelope.bands().size();
        for (int band = 0; band < count; band++) {
            plot.add(SpectrumPlots.shaded(envelope, band, range, scale, Style.TINT)
                    .shown(During.onward(band + 2)));
        }
        for (int added = 0; added <= count; added++) {
            Envelope soFar = first(added);
            Points curve = SpectrumPlots.curve(range, w -> scale.applyAsDouble(soFar.absorbance(w)));
            plot.add(Layer.of(Style.LINE, Role.ACCENT, curve)
                    .listedAs("envelope")
                    .shown(added == count ? During.onward(count + 1) : During.step(added + 1)));
        }
        Points points = Points.of(
                        table.size(),
                        i -> table.get(i).wavenumber(),
                        i -> scale.applyAsDouble(table.get(i).absorbance()))
                .thinned(SpectrumPlots.MOST_DRAWN);
        return plot.add(Layer.of(table.size() > 50 ? Style.DOTS : Style.MARKERS, Role.INK, points)
                        .listedAs("points")
                        .shown(During.step(count + 2)))
                .build();
    }

    private Table absorbances() {
        Table.Builder<Ordinate> columns = Table.of(table)
                .number(SpectrumPlots.WAVENUMBER, Ordinate::wavenumber)
                .fixed("Absorbance", 3, Ordinate::absorbance);
        if (envelope.shape() instanceof SumShape) {
            columns.fixed("Cauchy parts", 3, point -> point.cauchy().orElseThrow())
                    .fixed("Gauss parts", 3, point -> point.gauss().orElseThrow());
        }
        return columns.build();
    }

    private Table transmittances() {
        return Table.of(table)
                .number(SpectrumPlots.WAVENUMBER, Ordinate::wavenumber)
                .fixed("Transmittance", 3, Ordinate::transmittance)
                .build();
    }

    private Envelope first(int bands) {
        return new Envelope(envelope.shape(), envelope.bands().subList(0, bands), envelope.baseline());
    }
}
