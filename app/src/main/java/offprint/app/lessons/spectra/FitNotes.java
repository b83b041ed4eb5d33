package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.Spectrum;
import offprint.algorithms.spectra.StandardErrors;
import offprint.algorithms.spectra.SumShape;
import offprint.app.wording.Words;

/** The caveats of a fit: what looks unphysical, and why any standard error is missing. */
final class FitNotes {
    private FitNotes() {}

    static List<String> of(Spectrum spectrum, Fit fit) {
        List<Band> bands = fit.end().bands();
        boolean sum = fit.end().shape() instanceof SumShape;
        List<String> notes = new ArrayList<>();
        if (fit.iterations().stream().allMatch(iteration -> iteration.chosen().isEmpty())
                && fit.misfit().largest() > 1e-6) {
            notes.add(
                    "No step could lower the sum of squares. Either the start was already a fit, or it is so far off that the curve does not respond: try bands and a baseline nearer the data.");
        }
        which(
                        bands,
                        i -> bands.get(i).centre() > spectrum.wavenumber(0)
                                || bands.get(i).centre() < spectrum.wavenumber(spectrum.size() - 1))
                .ifPresent(named -> notes.add("The window does not hold the centre of " + named
                        + ". Move the start, or leave the bands blank to have them guessed."));
        which(bands, i -> bands.get(i).height() < 0 || (sum && bands.get(i).fourth() < 0))
                .ifPresent(named -> notes.add("There is a negative height in " + named
                        + ". No real band has one; it often makes up for a band that is missing."));
        if (fit.errors().singular()) {
            notes.add(
                    "There are no standard errors, because the data cannot tell some of the indices apart. Look for two bands that coincide, or one that has vanished.");
        } else {
            which(bands, i -> lacksAnError(fit.errors().bands().get(i)))
                    .ifPresent(
                            named -> notes.add(
                                    "A standard error is missing for " + named
                                            + ", where an index has no effect on the curve: it is 0, as in a pure shape, or the band misses the data."));
        }
        which(
                        bands,
                        i -> fit.errors().bands().get(i).area().orElse(0)
                                > Math.abs(fit.end().shape().area(bands.get(i))))
                .ifPresent(named -> notes.add("The area’s standard error exceeds the area itself for " + named
                        + ". That happens when two bands can trade places, or when a band is lost in the noise."));
        return notes;
    }

    private static boolean lacksAnError(StandardErrors.OfBand errors) {
        return Stream.of(errors.height(), errors.centre(), errors.x3(), errors.fourth())
                .anyMatch(OptionalDouble::isEmpty);
    }

    /** "band 2" or "bands 1 and 3", if any pass the test. */
    private static Optional<String> which(List<Band> bands, IntPredicate test) {
        List<String> numbers = IntStream.range(0, bands.size())
                .filter(test)
                .mapToObj(i -> String.valueOf(i + 1))
                .toList();
        return numbers.isEmpty()
                ? Optional.empty()
                : Optional.of((numbers.size() == 1 ? "band " : "bands ") + Words.list(numbers));
    }
}
