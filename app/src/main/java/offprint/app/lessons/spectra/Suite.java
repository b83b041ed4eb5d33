package offprint.app.lessons.spectra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Ordinate;
import offprint.algorithms.spectra.Spectrum;
import offprint.algorithms.spectra.SumShape;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.figure.Axis;
import offprint.app.wording.Numbers;

/** How the six programs pass their work to one another, as they once did by punching cards. */
final class Suite {
    static final String BAND_FIT = "band-fit";
    static final String BAND_SHAPES = "band-shapes";
    static final String BAND_ENVELOPE = "band-envelope";
    static final String DIFFERENCE = "spectrum-difference";

    private static final int DIGITS = 8;

    private Suite() {}

    /** From a fit: to its bands' shapes, to the analysis of its errors, to the method of today, and back into the same lesson. */
    static List<Handoff> fromFit(String slug, Spectrum data, Envelope fitted, Supplier<double[]> calculated) {
        return List.of(
                new Handoff(
                        slug,
                        "Start again from these bands",
                        () -> Map.of("bands", write(fitted.bands()), "baseline", write(fitted.baseline()))),
                toShapes(fitted.shape(), fitted.bands()),
                new Handoff(
                        DIFFERENCE,
                        "Analyse the errors",
                        () -> Map.of(
                                "spectrum",
                                write(data.wavenumbers(), data.transmittances()),
                                "units",
                                "transmittance",
                                "second",
                                write(data.wavenumbers(), calculated.get()),
                                "second-units",
                                "transmittance")),
                new Handoff(
                        PeakFitLesson.SLUG,
                        "Fit it with no guesses",
                        () -> Map.of(
                                "spectrum",
                                write(data.wavenumbers(), data.transmittances()),
                                "units",
                                "transmittance")));
    }

    static Handoff toShapes(BandShape shape, List<Band> bands) {
        return new Handoff(BAND_SHAPES, "Measure the bands", () -> inputsFor(shape, bands));
    }

    static Handoff toEnvelope(BandShape shape, List<Band> bands) {
        return new Handoff(BAND_ENVELOPE, "Add them into an envelope", () -> {
            Axis.Range range = SpectrumPlots.around(shape, bands);
            // A step of 1, 2 or 5 in its decade, so that the wavenumbers are round and usually fit on cards.
            double rough = (range.max() - range.min()) / 200;
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = Numbers.rounded(decade * (rough < 2 * decade ? 1 : rough < 5 * decade ? 2 : 5), 1);
            Map<String, String> inputs = inputsFor(shape, bands);
            inputs.put("start", write(Math.ceil(range.max() / step) * step));
            inputs.put("step", write(step));
            inputs.put("points", String.valueOf(2 + Math.round((range.max() - range.min()) / step)));
            return inputs;
        });
    }

    /** The fit starts a tenth off in every index, so that it has something to do. */
    static Handoff toFit(Envelope truth, List<Ordinate> table, Optional<String> deck) {
        return new Handoff(BAND_FIT, "Fit it from a rough guess", () -> {
            List<Band> rough = truth.bands().stream()
                    .map(band -> new Band(
                            0.9 * band.height(),
                            Numbers.rounded(band.centre() + 0.1 * SpectrumPlots.reach(truth.shape(), band), 6),
                            1.1 * band.x3(),
                            0.9 * band.fourth()))
                    .toList();
            Map<String, String> inputs = inputsFor(truth.shape(), rough);
            double[] wavenumbers =
                    table.stream().mapToDouble(Ordinate::wavenumber).toArray();
            inputs.put(
                    "spectrum",
                    deck.orElseGet(() -> write(
                            wavenumbers,
                            table.stream().mapToDouble(Ordinate::transmittance).toArray())));
            inputs.put("units", deck.isPresent() ? "auto" : "transmittance");
            inputs.put("baseline", write(0.9 * truth.baseline()));
            return inputs;
        });
    }

    private static Map<String, String> inputsFor(BandShape shape, List<Band> bands) {
        Map<String, String> inputs = new HashMap<>(Map.of("shape", "product", "bands", write(bands)));
        if (shape instanceof SumShape sum) {
            inputs.putAll(Map.of("shape", "sum", "cay", Numbers.typed(sum.cay())));
        }
        return inputs;
    }

    private static String write(List<Band> bands) {
        return bands.stream()
                .map(band -> DoubleStream.of(band.height(), band.centre(), band.x3(), band.fourth())
                        .mapToObj(Suite::write)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    /** A spectrum as a table that its field reads back. */
    static String write(double[] wavenumbers, double[] transmittances) {
        return IntStream.range(0, wavenumbers.length)
                .mapToObj(i -> Numbers.typed(wavenumbers[i]) + "," + write(transmittances[i]))
                .collect(Collectors.joining("\n", "Wavenumber,Transmittance\n", ""));
    }

    private static String write(double value) {
        return Numbers.typed(Numbers.rounded(value, DIGITS));
    }
}
