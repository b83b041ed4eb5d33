package offprint.app.lessons.voting;

import java.util.List;
import java.util.stream.IntStream;

/** Letters that stand for candidates where a figure has no room to repeat their names. It gives each name once, in full. */
final class Letters {
    private static final int ALPHABET = 26;

    private Letters() {}

    /** A to Z, then AA, AB and so on. */
    static List<String> of(List<String> names) {
        return IntStream.range(0, names.size()).mapToObj(Letters::letter).toList();
    }

    /** Each name after its letter. */
    static List<String> key(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> letter(i) + ": " + names.get(i))
                .toList();
    }

    private static String letter(int index) {
        return (index < ALPHABET ? "" : letter(index / ALPHABET - 1)) + (char) ('A' + index % ALPHABET);
    }
}
