package offprint.app.lessons.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.L1Clusters.Candidate;
import offprint.algorithms.clustering.L1Clusters.Level;
import offprint.algorithms.clustering.L1Clusters.Pair;
import offprint.algorithms.clustering.Linkage;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Mosaic;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The matrix in single-link order, in which every candidate is a square on the diagonal. */
final class HeatMap {
    private static final int MOST_WRITTEN = 14;
    private static final int MOST_BLOCKS = 50;
    private static final int SHADES = 3;
    private static final int LONGEST_NAME = 12;
    private static final int LONGEST_NUMBER = 6;
    private static final double SUMMARY_SIDE = 400;
    private static final double MARGIN = 8;

    private final ClusterStory story;
    private final Dissimilarities objects;
    private final List<Integer> order;
    private final List<String> names;
    private final int size;
    private final boolean written;
    private final boolean slanted;
    private final double wide;
    private final double high;
    private final Spot corner;

    HeatMap(ClusterStory story) {
        this.story = story;
        objects = story.objects();
        order = Linkage.SINGLE.cluster(objects).labels().stream()
                .map(objects.labels()::indexOf)
                .toList();
        names = order.stream()
                .map(object -> Words.shorten(objects.labels().get(object), LONGEST_NAME))
                .toList();
        size = order.size();
        written = size <= MOST_WRITTEN;
        wide = written ? Math.max(48, widestNumber() + 4) : SUMMARY_SIDE / size;
        high = written ? Math.min(36, 350.0 / size) : wide;
        slanted = written && Sketch.widthOf(names) > wide;
        corner = written
                ? new Spot(
                        Sketch.widthOf(names) + 2 * MARGIN, slanted ? Sketch.widthOf(names) * 2 / 3.0 + 2 * MARGIN : 28)
                : new Spot(MARGIN, MARGIN);
    }

    Figure figure() {
        Sketch sketch = new Sketch();
        shade(sketch);
        if (written) {
            write(sketch);
        }
        for (Level level : story.found().levels()) {
            level.joins().forEach(pair -> mark(sketch.during(During.step(story.positionOf(level))), pair, Role.ACCENT));
            level.candidates().forEach(set -> outline(sketch, set));
        }
        Table.Builder<Integer> data = Table.of(order).text("Object", objects.labels()::get);
        order.forEach(
                other -> data.number("To " + objects.labels().get(other), object -> objects.between(object, other)));
        return new Figure(
                        "matrix",
                        "Matrix",
                        "A solid outline is a cluster: everything inside it is less than anything else in its rows. The stronger the shade, the more alike the pair. "
                                + (written
                                        ? "A dashed outline failed the test."
                                        : "With over " + MOST_WRITTEN
                                                + " objects, names and numbers are left to the table."),
                        sketch.draw(
                                corner.x() + size * wide + (slanted ? corner.y() / 2 : MARGIN),
                                corner.y() + size * high + MARGIN),
                        data.build())
                .throughout();
    }

    /** Each shade is laid over the last, on a smaller share of the pairs. A large matrix is averaged in blocks. */
    private void shade(Sketch sketch) {
        int blocks = Math.min(size, MOST_BLOCKS);
        int[] starts = IntStream.rangeClosed(0, blocks)
                .map(block -> block * size / blocks)
                .toArray();
        double[] means = IntStream.range(0, blocks * blocks)
                .mapToDouble(cell -> mean(starts, cell / blocks, cell % blocks))
                .toArray();
        double[] rising = Arrays.stream(means).sorted().toArray();
        for (int shade = 1; shade <= SHADES; shade++) {
            double most = rising[blocks + (rising.length - blocks - 1) * (shade * shade + 1) / 16];
            sketch.shape(
                    Mosaic.of(
                            blocks,
                            cell -> means[cell] <= most,
                            (row, from, to) -> block(starts[row], starts[row + 1], starts[from], starts[to], 0)),
                    Style.TINT,
                    Role.BLUE);
        }
    }

    private double mean(int[] starts, int row, int column) {
        return IntStream.range(starts[row], starts[row + 1])
                .boxed()
                .flatMapToDouble(
                        i -> IntStream.range(starts[column], starts[column + 1]).mapToDouble(j -> value(i, j)))
                .average()
                .orElseThrow();
    }

    private void write(Sketch sketch) {
        for (int i = 0; i < size; i++) {
            sketch.strong(corner.moved(-MARGIN, (i + 0.5) * high), names.get(i), Anchor.END, Role.INK);
            sketch.strong(
                    corner.moved((i + 0.5) * wide, -12),
                    names.get(i),
                    slanted ? Anchor.SLANTED : Anchor.MIDDLE,
                    Role.INK);
            for (int j = 0; j < size; j++) {
                sketch.text(corner.moved((j + 0.5) * wide, (i + 0.5) * high), number(i, j), Anchor.MIDDLE, Role.INK);
            }
        }
    }

    private void outline(Sketch sketch, Candidate set) {
        int first = set.members().stream().mapToInt(order::indexOf).min().orElseThrow();
        int end = first + set.members().size();
        int step = story.positionOf(set);
        Points square = block(first, end, first, end, 0);
        Sketch since = sketch.during(During.onward(step));
        if (set.accepted()) {
            since.shape(square, written ? Style.BOLD : Style.LINE, Role.INK);
        } else if (written) {
            since.shape(square, Style.DASHED, Role.INK);
        }
        Sketch now = sketch.during(During.step(step));
        now.shape(square, Style.BOLD, Role.ACCENT);
        mark(now, set.widest(), Role.ACCENT);
        mark(now, set.nearest(), Role.ORANGE);
    }

    private void mark(Sketch pen, Pair pair, Role role) {
        int row = order.indexOf(pair.one());
        int column = order.indexOf(pair.other());
        double inset = written ? 3.5 : 0;
        pen.shape(
                Points.joined(List.of(
                        block(row, row + 1, column, column + 1, inset),
                        block(column, column + 1, row, row + 1, inset))),
                Style.BOLD,
                role);
    }

    private Points block(int firstRow, int endRow, int firstColumn, int endColumn, double inset) {
        return Points.box(
                corner.x() + firstColumn * wide + inset,
                corner.x() + endColumn * wide - inset,
                corner.y() + firstRow * high + inset,
                corner.y() + endRow * high - inset);
    }

    private int widestNumber() {
        return Sketch.widthOf(IntStream.range(0, size * size)
                .mapToObj(cell -> number(cell / size, cell % size))
                .toList());
    }

    private String number(int row, int column) {
        String full = row == column ? "·" : Numbers.brief(value(row, column));
        return full.length() <= LONGEST_NUMBER ? full : Numbers.brief(value(row, column), 3);
    }

    private double value(int row, int column) {
        return objects.between(order.get(row), order.get(column));
    }
}
