package offprint.app.lessons.spectra;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Numbers;

/** The axes and band outlines that every picture of a spectrum shares. */
final class SpectrumPlots {
    static final String WAVENUMBER = "Wavenumber (cm⁻¹)";

    /** About one point for each pixel across a wide plot. */
    static final int MOST_DRAWN = 1200;

    private static final int OUTLINE_POINTS = 61;
    private static final double WIDTHS_AROUND = 2.5;

    private SpectrumPlots() {}

    /** Wavenumber falls to the right, as on a chart recorder. */
    static Plot.Builder on(Axis.Range range, Axis y) {
        return Plot.on(Axis.of(WAVENUMBER, Axis.Trait.REVERSED).spanning(range.min(), range.max()), y)
                .zooms();
    }

    static Plot.Builder on(Spectrum spectrum, Axis y) {
        return on(rangeOf(spectrum), y);
    }

    static Axis.Range rangeOf(Spectrum spectrum) {
        return new Axis.Range(spectrum.wavenumber(spectrum.size() - 1), spectrum.wavenumber(0));
    }

    /** Wide enough to show these bands and the start of their wings. */
    static Axis.Range around(BandShape shape, List<Band> bands) {
        return new Axis.Range(
                bands.stream()
                        .mapToDouble(band -> band.centre() - WIDTHS_AROUND * reach(shape, band))
                        .min()
                        .orElseThrow(),
                bands.stream()
                        .mapToDouble(band -> band.centre() + WIDTHS_AROUND * reach(shape, band))
                        .max()
                        .orElseThrow());
    }

    /** A band's width, or if it has none, that of its Cauchy part. */
    static double reach(BandShape shape, Band band) {
        return shape.width(band).orElse(2 / Math.abs(band.x3()));
    }

    static Layer data(double[] wavenumbers, double[] values) {
        return Layer.of(Style.DOTS, Role.INK, new Points(wavenumbers, values).thinned(MOST_DRAWN))
                .listedAs("data");
    }

    /** A function of wavenumber, finely enough to look smooth. */
    static Points curve(Axis.Range range, DoubleUnaryOperator function) {
        return Points.sampled(range.max(), range.min(), MOST_DRAWN / 3, function);
    }

    /** A function of one band's absorbance, with the points crowded near its centre. */
    static Points outline(BandShape shape, Band band, Axis.Range range, DoubleUnaryOperator ofAbsorbance) {
        double reach = reach(shape, band);
        double from = Math.atan((range.max() - band.centre()) / reach);
        double to = Math.atan((range.min() - band.centre()) / reach);
        double[] at = IntStream.range(0, OUTLINE_POINTS)
                .mapToDouble(i -> band.centre() + reach * Math.tan(from + (to - from) * i / (OUTLINE_POINTS - 1)))
                .toArray();
        return new Points(
                at,
                Arrays.stream(at)
                        .map(w -> ofAbsorbance.applyAsDouble(shape.absorbance(band, w)))
                        .toArray());
    }

    /** One band of an envelope, shaded from its baseline, on a scale that is some function of absorbance. */
    static Layer shaded(Envelope envelope, int band, Axis.Range range, DoubleUnaryOperator scale, Style style) {
        Points outline = outline(
                envelope.shape(),
                envelope.bands().get(band),
                range,
                own -> scale.applyAsDouble(envelope.baseline() + own));
        return Layer.of(style, Role.series(band), outline.closedAt(scale.applyAsDouble(envelope.baseline())));
    }

    /** A band's centre, written above a height. */
    static Plot.Label centre(Envelope envelope, int band, double y, During during) {
        double centre = envelope.bands().get(band).centre();
        return new Plot.Label(centre, y, Numbers.fixed(centre, 1), Role.series(band), Plot.Side.ABOVE, during);
    }

    /** A wavenumber with no more decimals than a plot of this range can show. */
    static double tidy(double wavenumber, Axis.Range range) {
        int places = 2 - (int) Math.floor(Math.log10(Math.max(range.max() - range.min(), Double.MIN_NORMAL)));
        return BigDecimal.valueOf(wavenumber)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    static double toTransmittance(double absorbance) {
        return Math.pow(10, -absorbance);
    }
}
