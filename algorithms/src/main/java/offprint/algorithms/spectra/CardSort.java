package offprint.algorithms.spectra;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The bulletin's subroutine SORT, which puts a dropped deck of cards back in order. It can do so safely because the
 * wavenumbers must fill an even grid exactly. Unlike the original, this takes any number of points with any card first,
 * and reports a repeat.
 *
 * @param order for each place in the sorted deck, the position of the point that belongs there
 * @param fault why the points do not fill a grid, if they do not
 */
public record CardSort(List<Integer> order, Optional<Fault> fault) {
    /** The ways in which a deck can be beyond repair. */
    public enum Kind {
        REPEATED,
        OFF_GRID,
        /** The grid's next value is missing after this point. */
        GAP
    }

    /** What is wrong at which position of the unsorted deck, and the step of the grid. */
    public record Fault(Kind kind, int position, int step) {}

    /** Sorts wavenumbers, in whole tenths as they were punched, from high to low. */
    public static CardSort of(List<Integer> tenths) {
        List<Integer> order = IntStream.range(0, tenths.size())
                .boxed()
                .sorted(Comparator.comparing(tenths::get, Comparator.reverseOrder()))
                .toList();
        return new CardSort(order, firstFault(order.stream().map(tenths::get).toList(), order));
    }

    /** How many points had to move. */
    public int moved() {
        return (int) IntStream.range(0, order.size())
                .filter(place -> order.get(place) != place)
                .count();
    }

    private static Optional<Fault> firstFault(List<Integer> sorted, List<Integer> order) {
        int size = sorted.size();
        int step = commonest(IntStream.range(1, size)
                .map(i -> sorted.get(i - 1) - sorted.get(i))
                .filter(gap -> gap > 0));
        int offset = commonest(sorted.stream().mapToInt(tenth -> tenth % step));
        // A mispunched value also leaves a gap where it belonged, so gaps are looked for last.
        for (int i = 0; i < size; i++) {
            if (i > 0 && sorted.get(i).equals(sorted.get(i - 1))) {
                return Optional.of(new Fault(Kind.REPEATED, order.get(i), step));
            }
            if (sorted.get(i) % step != offset) {
                return Optional.of(new Fault(Kind.OFF_GRID, order.get(i), step));
            }
        }
        return IntStream.range(1, size)
                .filter(i -> sorted.get(i - 1) - sorted.get(i) != step)
                .mapToObj(i -> new Fault(Kind.GAP, order.get(i - 1), step))
                .findFirst();
    }

    /** The smallest of the commonest values, or 1 if there are none. */
    private static int commonest(IntStream values) {
        Map<Integer, Integer> counts = new TreeMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    }
}
