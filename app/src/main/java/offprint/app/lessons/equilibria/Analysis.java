package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Printer;
import offprint.algorithms.equilibria.Refinement;
import offprint.algorithms.equilibria.Rurik;
import offprint.algorithms.equilibria.Species;
import offprint.algorithms.equilibria.SpeciesSelector;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A finished run, however it was driven.
 *
 * @param findings one for each species that was listed or tried
 * @param refitsOffsets whether every U was worked out with the best offsets
 */
record Analysis(
        Refinement fit,
        List<Finding> findings,
        List<SpeciesSelector.Decision> decisions,
        List<String> log,
        boolean scripted,
        boolean refitsOffsets) {
    private static final double SURE = 3;

    /** A species as it ended. Its k is 0 if it was thrown out, and a figure that is not known is NaN. */
    record Finding(Species species, double logError, double significance) {
        static Finding of(Species listed, Refinement fit) {
            return IntStream.range(0, fit.species().size())
                    .filter(i -> fit.species().get(i).isSameComplex(listed))
                    .mapToObj(i -> at(i, fit))
                    .findAny()
                    .orElseGet(() -> new Finding(listed.withK(0), Double.NaN, Double.NaN));
        }

        static Finding at(int index, Refinement fit) {
            return new Finding(
                    fit.species().get(index),
                    fit.logError(index).orElse(Double.NaN),
                    fit.significance(index).orElse(Double.NaN));
        }

        boolean isDoubtful() {
            return significance < SURE;
        }

        double logBeta() {
            return species.isPresent() ? species.logBeta() : Double.NaN;
        }
    }

    static Analysis scripted(Rurik.Finished finished) {
        Refinement fit = finished.state();
        return new Analysis(
                fit,
                IntStream.range(0, fit.species().size())
                        .mapToObj(i -> Finding.at(i, fit))
                        .toList(),
                List.of(),
                finished.log(),
                true,
                false);
    }

    static Analysis automatic(SpeciesSelector selector, List<Species> listed, boolean withOffsets) {
        Refinement fit = selector.chosen();
        Stream<String> decisions = selector.decisions().stream()
                .map(decision -> "SELECTOR " + decision.candidate().name() + " " + verdict(decision) + "; model "
                        + model(decision) + ", sigma " + Numbers.typed(Numbers.rounded(decision.sigma(), 4)));
        return new Analysis(
                fit,
                listed.stream().map(species -> Finding.of(species, fit)).toList(),
                selector.decisions(),
                Stream.concat(decisions, Printer.of(fit).stream()).toList(),
                false,
                withOffsets);
    }

    static String verdict(SpeciesSelector.Decision decision) {
        return Words.key(decision.verdict()).replace('-', ' ');
    }

    static String model(SpeciesSelector.Decision decision) {
        return decision.model().stream().map(Species::name).collect(Collectors.joining(" "));
    }

    List<Finding> kept() {
        return findings.stream()
                .filter(finding -> finding.species().isPresent())
                .toList();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!scripted && !fit.converged()) {
            notes.add(
                    "The fit did not converge, so these constants are only where it stopped, and have no errors. Try better guesses or fewer species.");
        }
        List<String> doubtful = kept().stream()
                .filter(Finding::isDoubtful)
                .map(finding -> finding.species().name())
                .toList();
        if (!doubtful.isEmpty()) {
            notes.add("For " + Words.list(doubtful)
                    + ", β is under three times its own error. That is weak evidence for a species.");
        }
        return notes;
    }
}
