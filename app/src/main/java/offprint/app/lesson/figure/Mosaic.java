package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A square of cells, of which some are to be shaded. Neighbours along a row share one box, which keeps a drawing light. */
public final class Mosaic {
    /** Gives the outline of the cells of one row, from a column up to but not including another. */
    @FunctionalInterface
    public interface Strip {
        Points outline(int row, int from, int to);
    }

    private Mosaic() {}

    /** Cells are numbered along the rows, from 0. */
    public static Points of(int side, IntPredicate shaded, Strip strip) {
        List<Points> boxes = new ArrayList<>();
        for (int row = 0; row < side; row++) {
            int from = 0;
            for (int to = 0; to <= side; to++) {
                if (to == side || !shaded.test(row * side + to)) {
                    if (from < to) {
                        boxes.add(strip.outline(row, from, to));
                    }
                    from = to + 1;
                }
            }
        }
        return Points.joined(boxes);
    }
}
