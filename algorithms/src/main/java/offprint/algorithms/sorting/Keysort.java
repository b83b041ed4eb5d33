package offprint.algorithms.sorting;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Counts the comparisons of a quicksort. It is our reconstruction, standing in for Boothroyd's Algorithm 26, against
 * which Woodall timed his merge. Each constant is a way to choose the pivot.
 */
public enum Keysort {
    FIRST,
    MIDDLE;

    /** Returns the number of comparisons. It splits each segment into the keys below its pivot and those above, keeping their order. Equal keys are done. */
    public int comparisons(List<Double> keys) {
        Deque<double[]> segments = new ArrayDeque<>(); // not recursion, which sorted keys would take n deep
        segments.push(keys.stream().mapToDouble(Double::doubleValue).toArray());
        int comparisons = 0;
        while (!segments.isEmpty()) {
            Cancellation.check();
            double[] segment = segments.pop();
            if (segment.length > 1) {
                double pivot = segment[this == FIRST ? 0 : (segment.length - 1) / 2];
                comparisons += segment.length - 1;
                segments.push(Arrays.stream(segment).filter(key -> key < pivot).toArray());
                segments.push(Arrays.stream(segment).filter(key -> key > pivot).toArray());
            }
        }
        return comparisons;
    }
}
