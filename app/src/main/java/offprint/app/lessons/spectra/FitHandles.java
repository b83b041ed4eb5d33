package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Handle;
import offprint.app.wording.Numbers;

/**
 * The handles of a fit. They edit its starting bands and its window, and never the spectrum.
 *
 * @param spectrum the part of the whole that is fitted
 */
record FitHandles(FitFields.Start start, Spectrum spectrum, Spectrum whole) {
    private static final String WINDOW = "window";

    /** For the plot of transmittance that shows the first guess. A band is added where the data are darkest beside that guess. */
    List<Handle> onGuess() {
        BandHandles bands = bands();
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < bands.envelope().bands().size(); i++) {
            handles.add(bands.tip(i, BandHandles.Scale.TRANSMITTANCE));
        }

        handles.add(bands.adder(this::leastExplained).shown(During.step(1)));
        handles.addAll(brush());
        return handles;
    }

    /** For the plot of the fitted bands in absorbance: the edges of the window, and a button at the foot of each band. */
    List<Handle> onFitted(Envelope fitted) {
        double y = fitted.baseline();
        Axis.Range range = SpectrumPlots.rangeOf(spectrum);
        List<Handle> handles = new ArrayList<>(List.of(
                Handle.across("The high edge of the window", range.max(), y, high -> window(range.min(), high)),
                Handle.across("The low edge of the window", range.min(), y, low -> window(low, range.max()))));
        handles.addAll(bands().removers(fitted.bands(), y, During.ALWAYS));
        handles.add(bands().adder(this::leastExplained));
        handles.addAll(brush());
        return handles;
    }

    private List<Handle> brush() {
        Axis.Range range = SpectrumPlots.rangeOf(spectrum);
        Handle brush = Handle.range(
                "Fit only this stretch",
                (low, high) -> window(SpectrumPlots.tidy(low, range), SpectrumPlots.tidy(high, range)));
        return spectrum.size() == whole.size()
                ? List.of(brush)
                : List.of(brush, Handle.tool("Whole spectrum", () -> Map.of(WINDOW, "")));
    }

    /** Typed bands that the window leaves outside are dropped, since nothing would hold them in place. */
    private Map<String, String> window(double low, double high) {
        List<Band> bands = start.envelope().bands();
        List<Band> inside = bands.stream()
                .filter(band -> low <= band.centre() && band.centre() <= high)
                .toList();
        boolean drops = start.guesses().isEmpty() && !inside.isEmpty() && inside.size() < bands.size();
        Map<String, String> texts = new HashMap<>(drops ? bands().writing(inside) : Map.of());
        texts.put(WINDOW, Numbers.typed(low) + " " + Numbers.typed(high));
        return texts;
    }

    /** Bands that were guessed become typed ones, and bring their baseline with them. */
    private BandHandles bands() {
        Envelope envelope = start.envelope();
        return start.guesses()
                .map(guesses -> {
                    List<Band> rounded = guesses.peaks().stream()
                            .map(peak -> envelope.shape()
                                    .band(
                                            Numbers.rounded(peak.height(), 4),
                                            peak.centre(),
                                            Numbers.rounded(peak.width(), 4)))
                            .toList();
                    double baseline = Numbers.rounded(guesses.baseline(), 4);
                    return new BandHandles(
                            new Envelope(envelope.shape(), rounded, baseline),
                            Map.of("baseline", Numbers.typed(baseline)));
                })
                .orElseGet(() -> new BandHandles(envelope));
    }

    private double leastExplained() {
        double[] measured = spectrum.transmittances();
        return spectrum.wavenumber(IntStream.range(0, measured.length)
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> measured[i] - start.envelope().transmittance(spectrum.wavenumber(i))))
                .orElseThrow());
    }
}
