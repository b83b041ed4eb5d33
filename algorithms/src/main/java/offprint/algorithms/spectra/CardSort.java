package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Puts a dropped deck of cards back in order, as the bulletin's subroutine
 * SORT does. It can do so safely because the wavenumbers must fill an even
 * grid exactly. Unlike the original, this takes any number of points with
 * any card first, and reports a repeat.
 *
 * @param order for each place in the sorted deck, the position of the point
 *     that belongs there
 * @param fault why the points do not fill a grid, if they do not
 */
public record CardSort(List<Integer> order, Optional<Fault> fault) {
    /** Sorts wavenumbers, in whole tenths as punched, from high to low. */
    public static CardSort of(List<Integer> tenths) {
        List<Integer> order = IntStream.range(0, tenths.size())
                .boxed()
                .sorted(Comparator.comparing(tenths::get, Comparator.reverseOrder()))
                .toList();
        int[] sorted = order.stream().mapToInt(tenths::get).toArray();
        return new CardSort(order, firstFault(sorted, order));
    }

    /** Returns the first reason why the points do not fill an even grid. */
    private static Optional<Fault> firstFault(int[] sorted, List<Integer> order) {
        // The grid is the one that most of the points agree on.
        int size = sorted.length;
        IntStream gaps = IntStream.range(1, size).map(i -> sorted[i - 1] - sorted[i]);
        int step = mode(gaps.filter(gap -> gap > 0));
        int offset = mode(Arrays.stream(sorted).map(tenth -> tenth % step));
        for (int i = 0; i < size; i++) {
            if (i > 0 && sorted[i] == sorted[i - 1]) {
                return Optional.of(new Fault(Kind.REPEATED, order.get(i), step));
            }
            if (sorted[i] % step != offset) {
                return Optional.of(new Fault(Kind.OFF_GRID, order.get(i), step));
            }
        }
        // A mispunched value also leaves a gap where it belonged, so gaps
        // are looked for last.
        for (int i = 1; i < size; i++) {
            if (sorted[i - 1] - sorted[i] != step) {
                return Optional.of(new Fault(Kind.GAP, order.get(i - 1), step));
            }
        }
        return Optional.empty();
    }

    /** Returns the commonest value, the smallest on a tie, or 1 if none. */
    private static int mode(IntStream values) {
        Map<Integer, Integer> counts = new TreeMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    /** Returns how many points had to move. */
    public int moved() {
        int moved = 0;
        for (int place = 0; place < order.size(); place++) {
            if (order.get(place) != place) {
                moved++;
            }
        }
        return moved;
    }

    /** The ways in which a deck can be beyond repair. */
    public enum Kind {
        REPEATED,
        OFF_GRID,
        /** The grid's next value is missing after this point. */
        GAP
    }

    /** What is wrong, where in the unsorted deck, and the grid's step. */
    public record Fault(Kind kind, int position, int step) {}
}
