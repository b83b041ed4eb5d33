package offprint.app.input.spectra;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.app.wording.Numbers;

/** Writes bands as text that {@link BandsReader} reads back exactly. */
public final class BandsWriter {
    /** A typed number has no more digits than this, and the rounding of one sum or quotient lies beyond them. */
    private static final int TYPED_DIGITS = 12;

    private BandsWriter() {}

    /** One to a line: a height, a centre and a width where those give the band, and otherwise its four indices. */
    public static String write(BandShape shape, List<Band> bands) {
        return bands.stream().map(band -> line(shape, band)).collect(Collectors.joining("\n"));
    }

    /** The width that would be typed for this band, if it is of the middling shape that a width alone gives. */
    public static OptionalDouble typedWidth(BandShape shape, Band band) {
        double width = Numbers.rounded(shape.band(1, 0, 1).x3() / band.x3(), TYPED_DIGITS);
        return width > 0 && shape.band(peak(shape, band), band.centre(), width).equals(band)
                ? OptionalDouble.of(width)
                : OptionalDouble.empty();
    }

    /** A band's absorbance at its centre, as it would be typed. */
    public static double peak(BandShape shape, Band band) {
        return Numbers.rounded(shape.absorbance(band, band.centre()), TYPED_DIGITS);
    }

    private static String line(BandShape shape, Band band) {
        OptionalDouble width = typedWidth(shape, band);
        DoubleStream numbers = width.isPresent()
                ? DoubleStream.of(peak(shape, band), band.centre(), width.getAsDouble())
                : DoubleStream.of(band.height(), band.centre(), band.x3(), band.fourth());
        return numbers.mapToObj(Numbers::typed).collect(Collectors.joining(" "));
    }
}
