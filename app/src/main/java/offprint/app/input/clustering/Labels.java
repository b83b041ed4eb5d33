package offprint.app.input.clustering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.wording.Words;

/** The names of the objects, which must differ and must not be too many. */
final class Labels {
    static final int MOST = 200;
    static final int LONGEST = 200;

    private final Set<String> labels = new LinkedHashSet<>();

    static void requireRoomFor(int objects, int line) {
        if (objects > MOST) {
            throw new InputException(line, "There can be at most " + MOST + " objects. Leave some out.");
        }
    }

    /** 1, 2, 3 and so on. */
    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }

    void add(String label, int line) {
        if (label.isEmpty() || label.length() > LONGEST) {
            throw new InputException(
                    line, "A label is missing or too long. Give each object 1 to " + LONGEST + " characters.");
        }
        if (!labels.add(label)) {
            throw new InputException(
                    line, "Two objects are labelled " + Words.quote(label) + ". Give each a label of its own.");
        }
        requireRoomFor(labels.size(), line);
    }

    List<String> toList() {
        if (labels.size() < 2) {
            throw new InputException("At least two objects are needed. Add more.");
        }
        return List.copyOf(labels);
    }
}
