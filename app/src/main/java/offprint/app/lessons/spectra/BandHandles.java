package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.InputException;
import offprint.app.input.spectra.BandsWriter;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Handle;
import offprint.app.wording.Numbers;

/**
 * The handles that move, reshape, add and remove bands.
 *
 * @param besides other fields that every edit must set
 */
record BandHandles(Envelope envelope, Map<String, String> besides) {
    private static final int DIGITS = 3;

    /** The indices of a new shape need more, if the width is to stay as it was. */
    private static final int INDEX_DIGITS = 5;

    BandHandles(Envelope envelope) {
        this(envelope, Map.of());
    }

    /** The tip of one band, on a plot of some scale. */
    Handle tip(int index, Scale scale) {
        Band band = band(index);
        double y = scale.of(envelope.baseline() + peak(band));
        return Handle.point("The tip of band " + (index + 1), band.centre(), y, (centre, up) -> {
            double peak = Numbers.rounded(scale.absorbance(up) - envelope.baseline(), DIGITS);
            return replacing(index, moved(band, centre, peak));
        });
    }

    /** One end of a band's width at half height, on a plot of absorbance. */
    Handle flank(int index, double width) {
        Band band = band(index);
        double half = envelope.baseline() + peak(band) / 2;
        return Handle.across("The width of band " + (index + 1), band.centre() - width / 2, half, x -> {
            double wanted = Numbers.rounded(2 * (band.centre() - x), DIGITS);
            if (!(wanted > 0)) {
                throw new InputException("A band’s width must be more than 0.");
            }
            return replacing(index, widened(band, width, wanted));
        });
    }

    /** A point one width from the centre of a product band. It changes the shape, and keeps the height and the width. */
    Handle wing(int index, double width) {
        Band band = band(index);
        double x = band.centre() + width;
        double y = envelope.baseline() + envelope.shape().absorbance(band, x);
        return Handle.upAndDown("The wings of band " + (index + 1), x, y, up -> {
            // If the Cauchy factor is 1/u at half height, the Gauss factor there must be u/2.
            double u = cauchyDivisor((up - envelope.baseline()) / band.height());
            double x3 = Numbers.rounded(Math.sqrt(u - 1) / (width / 2), INDEX_DIGITS);
            double x4 = Numbers.rounded(Math.sqrt(Math.log(2 / u)) / (width / 2), INDEX_DIGITS);
            return replacing(index, new Band(band.height(), band.centre(), x3, x4));
        });
    }

    /** A button for each band, unless there is only one. It lies at this height, under the band as it is drawn. */
    List<Handle> removers(List<Band> drawn, double y, During during) {
        List<Band> bands = envelope.bands();
        return IntStream.range(0, bands.size() > 1 ? bands.size() : 0)
                .mapToObj(i -> Handle.button(
                                "Remove band " + (i + 1), "×", drawn.get(i).centre(), y, () -> {
                                    List<Band> fewer = new ArrayList<>(bands);
                                    fewer.remove(i);
                                    return writing(fewer);
                                })
                        .shown(during))
                .toList();
    }

    /** A button for one more band, about as wide as the narrowest, and half as tall as the tallest. */
    Handle adder(DoubleSupplier centre) {
        return Handle.tool("Add a band", () -> {
            List<Band> more = new ArrayList<>(envelope.bands());
            double width = more.stream()
                    .mapToDouble(band -> SpectrumPlots.reach(envelope.shape(), band))
                    .min()
                    .orElseThrow();
            double tallest = more.stream().mapToDouble(this::peak).max().orElseThrow();
            more.add(envelope.shape()
                    .band(Numbers.rounded(tallest / 2, 2), centre.getAsDouble(), Numbers.rounded(width, 2)));
            return writing(more);
        });
    }

    /** The middle of the widest stretch of a range that has no band's centre in it. */
    double widestGap(Axis.Range range) {
        double[] posts = DoubleStream.concat(
                        DoubleStream.of(range.min(), range.max()),
                        envelope.bands().stream().mapToDouble(Band::centre))
                .filter(x -> range.min() <= x && x <= range.max())
                .sorted()
                .toArray();
        int widest = IntStream.range(1, posts.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> posts[i] - posts[i - 1]))
                .orElseThrow();
        return SpectrumPlots.tidy((posts[widest] + posts[widest - 1]) / 2, range);
    }

    Map<String, String> writing(List<Band> bands) {
        Map<String, String> texts = new HashMap<>(besides);
        texts.put("bands", BandsWriter.write(envelope.shape(), bands));
        return texts;
    }

    private Band moved(Band band, double centre, double peak) {
        OptionalDouble width = BandsWriter.typedWidth(envelope.shape(), band);
        if (width.isPresent()) {
            return envelope.shape().band(peak, centre, width.getAsDouble());
        }
        if (!(envelope.shape() instanceof SumShape)) {
            return new Band(peak, centre, band.x3(), band.fourth());
        }
        double gauss = peak(band) == 0 ? band.fourth() : Numbers.rounded(band.fourth() * peak / peak(band), DIGITS);
        return new Band(Numbers.rounded(peak - gauss, INDEX_DIGITS), centre, band.x3(), gauss);
    }

    private Band widened(Band band, double width, double wanted) {
        if (BandsWriter.typedWidth(envelope.shape(), band).isPresent()) {
            return envelope.shape().band(peak(band), band.centre(), wanted);
        }
        DoubleUnaryOperator scaled = index -> Numbers.rounded(index * width / wanted, INDEX_DIGITS);
        double fourth = envelope.shape() instanceof SumShape ? band.fourth() : scaled.applyAsDouble(band.fourth());
        return new Band(band.height(), band.centre(), scaled.applyAsDouble(band.x3()), fourth);
    }

    /** The u, from 1 for pure Gauss to 2 for pure Cauchy, at which a band keeps most nearly this share of its height one width out. */
    private static double cauchyDivisor(double share) {
        return IntStream.rangeClosed(100, 200)
                .mapToObj(hundredths -> hundredths / 100.0)
                .min(Comparator.comparingDouble(u -> Math.abs(Math.pow(u / 2, 4) / (4 * u - 3) - share)))
                .orElseThrow();
    }

    private Map<String, String> replacing(int index, Band band) {
        List<Band> changed = new ArrayList<>(envelope.bands());
        changed.set(index, band);
        return writing(changed);
    }

    private Band band(int index) {
        return envelope.bands().get(index);
    }

    private double peak(Band band) {
        return BandsWriter.peak(envelope.shape(), band);
    }

    /** What runs up a plot of a spectrum. */
    enum Scale {
        ABSORBANCE,
        TRANSMITTANCE;

        /** A tip that is dragged to no light at all stops here. */
        private static final double DARKEST = 0.001;

        double of(double absorbance) {
            return this == ABSORBANCE ? absorbance : SpectrumPlots.toTransmittance(absorbance);
        }

        double absorbance(double y) {
            return this == ABSORBANCE ? y : -Math.log10(Math.max(y, DARKEST));
        }
    }
}
