package offprint.app.lessons.maps;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to pick a few things out of a long run, so that a page stays light. */
public final class Strides {
    private Strides() {}

    /** At most this many, evenly spaced, with the first and the last. */
    public static <T> List<T> evenly(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (most - 1))))
                        .toList();
    }

    /** At most this many positions out of a count: the opening in full, since most happens there, then an even sample. */
    public static List<Integer> positions(int count, int most) {
        List<Integer> all = IntStream.range(0, count).boxed().toList();
        int opening = Math.min(count, most / 2);
        return Stream.concat(
                        all.subList(0, opening).stream(), evenly(all.subList(opening, count), most - opening).stream())
                .toList();
    }
}
