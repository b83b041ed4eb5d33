package offprint.app.lessons.spectra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;

/** The axes and band outlines that every picture of a spectrum shares. */
final class SpectrumPlots {
    static final String WAVENUMBER = "Wavenumber (cm⁻¹)";

    /** About one point for each pixel across a wide plot. */
    static final int MOST_DRAWN = 1200;

    private static final int OUTLINE_POINTS = 61;

    private SpectrumPlots() {}

    /** Wavenumber falls to the right, as on a chart recorder. */
    static Plot.Builder on(double high, double low, Axis y) {
        return Plot.on(Axis.of(WAVENUMBER, Axis.Trait.REVERSED).spanning(low, high), y)
                .zooms();
    }

    static Plot.Builder on(Spectrum spectrum, Axis y) {
        return on(spectrum.wavenumber(0), spectrum.wavenumber(spectrum.size() - 1), y);
    }

    static Layer data(double[] wavenumbers, double[] values) {
        return Layer.of(Style.DOTS, Role.INK, new Points(wavenumbers, values).thinned(MOST_DRAWN))
                .listedAs("data");
    }

    /** A function of one band's absorbance between two wavenumbers, with the points crowded near its centre. */
    static Points outline(BandShape shape, Band band, double high, double low, DoubleUnaryOperator ofAbsorbance) {
        double reach = shape.width(band).orElse(2 / Math.abs(band.x3()));
        double from = Math.atan((high - band.centre()) / reach);
        double to = Math.atan((low - band.centre()) / reach);
        double[] at = IntStream.range(0, OUTLINE_POINTS)
                .mapToDouble(i -> band.centre() + reach * Math.tan(from + (to - from) * i / (OUTLINE_POINTS - 1)))
                .toArray();
        return new Points(
                at,
                Arrays.stream(at)
                        .map(w -> ofAbsorbance.applyAsDouble(shape.absorbance(band, w)))
                        .toArray());
    }
}
