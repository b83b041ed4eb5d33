package offprint.e2e.benchmark;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.Ordinate;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.Restraints;
import offprint.algorithms.spectra.Spectrum;

/** A synthetic spectrum, and the guess that a fit of it starts from. */
record FitProblem(Spectrum spectrum, Envelope start) {
    /** The site's defaults. */
    static final FitSettings SETTINGS = new FitSettings(20, 0.001, FitSettings.Damping.RECOMMENDED, Restraints.NONE);

    private static final ProductShape SHAPE = new ProductShape();

    /** "4x200" is the bulletin's test deck; "20x" and a number is twenty bands on that many points. */
    static FitProblem named(String name) {
        return name.equals("4x200") ? bulletin() : twentyBands(Integer.parseInt(name.substring("20x".length())));
    }

    private static FitProblem bulletin() {
        var truth = List.of(
                new Band(0.3, 970, 0.2, 0.1),
                new Band(0.6, 955, 0.2, 0.2),
                new Band(0.3, 940, 0.1, 0.1),
                new Band(0.4, 920, 0.2, 0.1));
        var guess = List.of(
                new Band(0.27, 968.5, 0.18, 0.12),
                new Band(0.62, 957, 0.22, 0.18),
                new Band(0.32, 941, 0.12, 0.12),
                new Band(0.37, 918, 0.22, 0.12));
        return new FitProblem(
                sample(truth, 1000, 0.5, 200, t -> Math.round(1000 * t) / 1000.0), new Envelope(SHAPE, guess, 0.02));
    }

    /** Bands 48 cm⁻¹ apart with noise of 0.001. Each guess is 10% off; for a centre, by 10% of the band's width. */
    private static FitProblem twentyBands(int points) {
        var random = new Random(12);
        var truth = IntStream.range(0, 20)
                .mapToObj(i -> new Band(
                        random.nextDouble(0.2, 0.6),
                        1956 - 48 * i,
                        random.nextDouble(0.1, 0.2),
                        random.nextDouble(0.05, 0.15)))
                .toList();
        DoubleUnaryOperator off = size -> random.nextBoolean() ? 0.1 * size : -0.1 * size;
        var guess = truth.stream()
                .map(band -> new Band(
                        band.height() + off.applyAsDouble(band.height()),
                        band.centre() + off.applyAsDouble(SHAPE.width(band).orElseThrow()),
                        band.x3() + off.applyAsDouble(band.x3()),
                        band.fourth() + off.applyAsDouble(band.fourth())))
                .toList();
        var spectrum = sample(
                truth, 2000, 1000.0 / points, points, t -> Math.round(1e6 * (t + 0.001 * random.nextGaussian())) / 1e6);
        return new FitProblem(spectrum, new Envelope(SHAPE, guess, 0.055));
    }

    private static Spectrum sample(
            List<Band> truth, double start, double step, int points, DoubleUnaryOperator recorded) {
        var table = Ordinate.tabulate(new Envelope(SHAPE, truth, 0.05), start, step, points);
        return new Spectrum(
                table.stream().mapToDouble(Ordinate::wavenumber).toArray(),
                table.stream()
                        .mapToDouble(Ordinate::transmittance)
                        .map(recorded)
                        .toArray());
    }
}
