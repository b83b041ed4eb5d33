package offprint.app.lessons.minimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lessons.maps.Descent;
import offprint.app.wording.Numbers;

/** The numbers that the steps of a search show beside its figure and its code. */
final class Tally {
    private static final int DIGITS = 5;

    private Tally() {}

    /** Adds the headlines that count what a search has done by some evaluation. */
    static Step soFar(Step step, Search<?> search, int evaluations) {
        double lowest = lowestBy(search, evaluations);
        return step.soFar(
                Headline.of("Lowest value so far", lowest, Descent.written(lowest)),
                Headline.whole("Evaluations so far", evaluations));
    }

    /** The lowest value among the first so many evaluations, or that of the start if there are none. */
    static double lowestBy(Search<?> search, int evaluations) {
        List<Search.Improvement> found = search.improvements();
        int place = Collections.binarySearch(
                found, new Search.Improvement(evaluations, 0), Comparator.comparingInt(Search.Improvement::evaluation));
        return found.get(place >= 0 ? place : Math.max(0, -place - 2)).value();
    }

    static String number(double value) {
        return Numbers.brief(value, DIGITS);
    }

    /** "(1, 0.5)". */
    static String vector(List<Double> values) {
        return values.stream().map(Tally::number).collect(Collectors.joining(", ", "(", ")"));
    }

    /** The second list less the first. */
    static List<Double> change(List<Double> from, List<Double> to) {
        return IntStream.range(0, from.size())
                .mapToObj(i -> to.get(i) - from.get(i))
                .toList();
    }
}
