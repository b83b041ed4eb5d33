package offprint.algorithms.sorting;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keys to sort, the same on every machine. The draws come from the generator x ← 48271 x mod (2³¹ − 1). */
public final class SampleKeys {
    private static final long MULTIPLIER = 48_271;
    private static final long MODULUS = Integer.MAX_VALUE;

    private SampleKeys() {}

    /** Each from 0 to 999. */
    public static List<Double> random(int count, int seed) {
        return draws(seed).limit(count).map(draw -> (double) (draw % 1000)).toList();
    }

    public static List<Double> sorted(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().boxed().toList();
    }

    public static List<Double> reversed(int count) {
        return sorted(count).stream().map(key -> count + 1 - key).toList();
    }

    /** Sorted, but with every tenth key replaced at random. */
    public static List<Double> nearlySorted(int count, int seed) {
        List<Double> keys = new ArrayList<>(sorted(count));
        Iterator<Long> draws = draws(seed).iterator();
        for (int position = 10; position <= count; position += 10) {
            keys.set(position - 1, (double) (draws.next() % count + 1));
        }
        return List.copyOf(keys);
    }

    private static Stream<Long> draws(long seed) {
        return Stream.iterate(seed, x -> MULTIPLIER * x % MODULUS).skip(1);
    }
}
