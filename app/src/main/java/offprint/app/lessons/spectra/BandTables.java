package offprint.app.lessons.spectra;

import static offprint.app.lessons.spectra.BandMeasures.orNaN;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import offprint.algorithms.spectra.PeakGuesses;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Printout;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.spectra.FitResult.FittedBand;
import offprint.app.wording.Numbers;

/** Bands as tables and as text. Their headings are those that {@link BandsReader} looks for, so each can be read back. */
final class BandTables {
    private BandTables() {}

    static Figure fitted(FitResult result) {
        List<FittedBand> bands = result.bands();
        Table.Builder<FittedBand> table = Table.of(bands).counter("Band");
        withError(table, bands, "Centre", BandMeasures::centre, band -> orNaN(band.centreError()));
        withError(table, bands, "Height", BandMeasures::height, band -> orNaN(band.heightError()));
        table.significant("Width", 3, band -> orNaN(band.measures().width()));
        withError(table, bands, "Area", BandMeasures::area, band -> orNaN(band.areaError()));
        withError(table, bands, "x3", BandMeasures::x3, band -> orNaN(band.x3Error()));
        if (bands.get(0).measures().x5() == null) {
            withError(table, bands, "x4", BandMeasures::x4, band -> orNaN(band.x4Error()));
        } else {
            withError(table, bands, "x5", band -> orNaN(band.x5()), band -> orNaN(band.x5Error()));
        }
        table.fixed("Shape ratio", 2, band -> orNaN(band.measures().shapeRatio()));
        Double error = result.baselineError();
        String baseline = Numbers.fixed(result.baseline(), placesFor(orNaN(error)))
                + (error == null ? "" : " ± " + Numbers.fixed(error, placesFor(error)));
        return Figure.of(
                "bands",
                "Numbers",
                "The fitted bands, on a baseline of " + baseline
                        + ". Each ± is a standard error, which assumes that the model is right, and is only rough for a nearly pure shape. Centres and widths are in cm⁻¹; a shape ratio of 1 is pure Cauchy.",
                table.build());
    }

    static Figure measured(List<BandMeasures> bands) {
        Table.Builder<BandMeasures> table = Table.of(bands)
                .counter("Band")
                .number("Height", BandMeasures::height)
                .number("Centre", BandMeasures::centre)
                .number("x3", BandMeasures::x3)
                .number("x4", BandMeasures::x4);
        if (bands.get(0).x5() != null) {
            table.number("x5", band -> orNaN(band.x5()))
                    .fixed("Cauchy width", 3, band -> orNaN(band.cauchyWidth()))
                    .fixed("Gauss width", 3, band -> orNaN(band.gaussWidth()));
        }
        table.fixed("Width", 3, band -> orNaN(band.width()))
                .fixed("Shape ratio", 3, band -> orNaN(band.shapeRatio()))
                .fixed("Area", 3, BandMeasures::area);
        return Figure.of(
                "bands",
                "Numbers",
                "Centres and widths are in cm⁻¹, and areas in absorbance × cm⁻¹. A shape ratio of 1 is pure Cauchy, and 0 pure Gauss.",
                table.build());
    }

    static Figure guesses(PeakGuesses guesses) {
        String text = guesses.peaks().stream()
                .map(peak -> Numbers.typed(Numbers.rounded(peak.height(), 4)) + " "
                        + Numbers.typed(Numbers.rounded(peak.centre(), 7)) + " "
                        + Numbers.typed(Numbers.rounded(peak.width(), 4)))
                .collect(Collectors.joining("\n"));
        return Figure.of(
                "guesses",
                "Guesses",
                "The height, centre and width read off each peak, over a baseline of "
                        + Numbers.fixed(guesses.baseline(), 4)
                        + ". Copy them into the starting bands to change or add to them.",
                new Printout(text, "txt"));
    }

    /** A column and its errors, to the decimal place at which the smallest error has two digits. */
    private static void withError(
            Table.Builder<FittedBand> table,
            List<FittedBand> bands,
            String heading,
            ToDoubleFunction<BandMeasures> value,
            ToDoubleFunction<FittedBand> error) {
        int places = placesFor(
                bands.stream().mapToDouble(error).filter(Double::isFinite).min().orElse(Double.NaN));
        table.fixed(heading, places, band -> value.applyAsDouble(band.measures()))
                .fixed("± " + heading.toLowerCase(Locale.ROOT), places, error);
    }

    private static int placesFor(double error) {
        return error > 0 ? (int) Math.max(0, Math.min(6, 1 - Math.floor(Math.log10(error)))) : 4;
    }
}
