package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.equilibria.Mixture;
import offprint.algorithms.equilibria.Species;
import offprint.algorithms.equilibria.Titration;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Points;
import offprint.app.wording.Numbers;

/**
 * A handle for each guess at a log β. It sits on the guessed curve where its species has come to hold half of B, or half
 * of the most that it ever does. Dragging it along sets the log β that puts that place there.
 *
 * @param field the one that lists the guesses
 */
record GuessHandles(List<Species> guesses, Titration data, Scales scales, String field) {
    private static final int SAMPLES = 60;
    private static final int HALVINGS = 40;
    /** A move never needs to change a log β by more than this. */
    private static final double REACH = 60;

    private static final double LEAST_SHARE = 1e-12;

    /** The handles take the titrations in turn, so that they do not crowd on one curve. */
    List<Handle> all() {
        List<List<Titration.Point>> titrations = List.copyOf(data.points().stream()
                .collect(Collectors.groupingBy(Titration.Point::group, TreeMap::new, Collectors.toList()))
                .values());
        return IntStream.range(0, guesses.size())
                .mapToObj(index -> handle(index, titrations.get(index % titrations.size())))
                .flatMap(Optional::stream)
                .toList();
    }

    /** There is none for a species that is already there where the data begin, or that never appears. */
    private Optional<Handle> handle(int index, List<Titration.Point> titration) {
        double total = titration.get(0).total();
        DoubleSummaryStatistics range =
                titration.stream().mapToDouble(Titration.Point::logA).summaryStatistics();
        Mixture mixture = new Mixture(guesses);
        boolean rises = guesses.get(index).p() >= 0;
        Points shares = Points.sampled(
                rises ? range.getMin() : range.getMax(),
                rises ? range.getMax() : range.getMin(),
                SAMPLES,
                logA -> mixture.shares(total, logA)[index]);
        double most = shares.ys().max().orElse(0);
        double half = most > 0.6 ? 0.5 : most / 2;
        int past = IntStream.range(0, SAMPLES)
                .filter(i -> shares.y(i) >= half)
                .findFirst()
                .orElse(0);
        if (past == 0 || !(half > LEAST_SHARE)) {
            return Optional.empty();
        }
        double logA = bisect(shares.x(past - 1), shares.x(past), at -> mixture.shares(total, at)[index] >= half);
        String name = "log β of " + guesses.get(index).name();
        return Optional.of(Handle.across(
                        name,
                        scales.turn(logA),
                        mixture.z(total, logA),
                        to -> moved(index, total, scales.turn(to), half))
                .shown(During.step(1)));
    }

    private Map<String, String> moved(int index, double total, double logA, double share) {
        double old = guesses.get(index).logBeta();
        double logBeta = bisect(
                old - REACH, old + REACH, trial -> new Mixture(with(index, trial)).shares(total, logA)[index] >= share);
        return Map.of(
                field,
                with(index, Math.round(100 * logBeta) / 100.0).stream()
                        .map(species -> species.p() + " " + species.q() + " "
                                + Numbers.typed(Numbers.rounded(species.logBeta(), 12)))
                        .collect(Collectors.joining("\n")));
    }

    private List<Species> with(int index, double logBeta) {
        List<Species> changed = new ArrayList<>(guesses);
        changed.set(
                index,
                Species.guessed(guesses.get(index).p(), guesses.get(index).q(), logBeta));
        return changed;
    }

    /** The place between the two at which the test begins to hold. */
    private static double bisect(double failing, double holding, DoublePredicate test) {
        double before = failing;
        double after = holding;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (before + after) / 2;
            if (test.test(middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }
}
