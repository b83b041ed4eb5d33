package offprint.app.lessons.approximate;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.approximate.Polynomial;
import offprint.app.input.Rewriting;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Mosaic;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Contours;
import offprint.app.lessons.maps.Window;
import offprint.app.wording.Numbers;

/** The errors of the approximant and of the series, side by side. Each hundredfold of error adds one layer of tint. */
final class ErrorMaps {
    private static final int CELLS = 65;
    private static final int CELL = 4;
    private static final int SIDE = CELLS * CELL;
    private static final int LEFT = 42;
    private static final int TOP = 22;
    private static final int GAP = 24;
    private static final int KEY_WIDTH = 80;
    private static final double[] LEVELS = {1e-8, 1e-6, 1e-4, 1e-2, 1};

    private final Rivals rivals;
    private final Polynomial taylor;
    private final Window window;
    private final Points at;
    private final double[] truth;
    private final Sketch sketch = new Sketch();

    ErrorMaps(Rivals rivals, double x, double y) {
        this.rivals = rivals;
        taylor = rivals.taylor();
        double reach = reach(Math.max(Math.abs(x), Math.abs(y)));
        window = new Window(0, 0, reach, reach);
        at = Points.of(x, y);
        truth = IntStream.range(0, CELLS * CELLS)
                .mapToDouble(cell -> {
                    Cancellation.check();
                    return rivals.truth(xOf(cell), yOf(cell));
                })
                .toArray();
    }

    /** The maps widen only in large jumps, so that they hold still while the point is dragged about in them. */
    private static double reach(double furthest) {
        double reach = 1.5;
        for (int jump = 0; reach < Math.min(furthest, 1e300); jump++) {
            reach = Numbers.rounded(jump % 2 == 0 ? reach / 0.3 : 3 * reach, 2);
        }
        return reach;
    }

    private Handle handle(int left, String map) {
        Points middle = placed(left, at);
        double length = 2 * window.halfWidth();
        DoubleFunction<String> typed =
                share -> Numbers.typed(Rewriting.tidy(length * (Math.max(0, Math.min(1, share)) - 0.5), length / 10));
        return Handle.point(
                        "Your point, on the map of " + map,
                        middle.x(0),
                        middle.y(0),
                        (across, down) -> Map.of(
                                ChisholmLesson.AT_FIELD,
                                "x=" + typed.apply((across - left) / SIDE) + ", y="
                                        + typed.apply(1 - (down - TOP) / SIDE)))
                .stepping(2, 2);
    }

    Figure figure() {
        double[] rational = errors(rivals.approximant()::value);
        double[] series = errors(taylor::value);
        panel(LEFT, "Approximant", rational);
        panel(LEFT + SIDE + GAP, "Series to degree " + 2 * rivals.approximant().order(), series);
        sketch.shape(
                placed(LEFT, new Contours(rivals.approximant().denominator()::value, window, CELLS, CELLS).at(0)),
                Style.LINE,
                Role.VERMILION);
        for (double share : new double[] {0.02, 0.5, 0.98}) {
            write(
                    LEFT - 6,
                    TOP + SIDE * (1 - share),
                    share == 0.5 ? "y" : Numbers.brief(window.up(Math.rint(share))),
                    Drawing.Anchor.END);
        }
        key();
        return new Figure(
                        "errors",
                        "Error maps",
                        "The less tint, the smaller the error. Drag the ring to move your point. A curve is where the denominator is zero, and grey is where the function has no value.",
                        sketch.draw(LEFT + 2 * SIDE + GAP + 16, TOP + SIDE + 56),
                        Table.ofRows(truth.length)
                                .number("x", this::xOf)
                                .number("y", this::yOf)
                                .number("Error of the approximant", cell -> rational[cell])
                                .number("Error of the series", cell -> series[cell])
                                .build())
                .withHandles(List.of(handle(LEFT, "the approximant"), handle(LEFT + SIDE + GAP, "the series")));
    }

    private double[] errors(DoubleBinaryOperator approximation) {
        return IntStream.range(0, truth.length)
                .mapToDouble(cell -> Math.abs(approximation.applyAsDouble(xOf(cell), yOf(cell)) - truth[cell]))
                .toArray();
    }

    private void panel(int left, String title, double[] errors) {
        for (double level : LEVELS) {
            sketch.shape(
                    cells(left, cell -> Double.isFinite(truth[cell]) && !(errors[cell] < level)),
                    Style.TINT,
                    Role.BLUE);
        }
        sketch.shape(cells(left, cell -> !Double.isFinite(truth[cell])), Style.TINT, Role.MUTED);
        sketch.shape(Points.box(left, left + SIDE, TOP, TOP + SIDE), Style.THIN, Role.MUTED);
        sketch.shape(
                placed(
                        left,
                        Points.of(
                                window.across(0),
                                0,
                                window.across(1),
                                0,
                                Double.NaN,
                                0,
                                0,
                                window.up(0),
                                0,
                                window.up(1))),
                Style.FAINT,
                Role.MUTED);
        Points middle = placed(left, at);
        sketch.circle(new Spot(middle.x(0), middle.y(0)), 5, Style.LINE, Role.INK);
        sketch.strong(new Spot(left + SIDE / 2.0, TOP - 12), title, Drawing.Anchor.MIDDLE, Role.INK);
        write(left, TOP + SIDE + 12, Numbers.brief(window.across(0)), Drawing.Anchor.START);
        write(left + SIDE / 2.0, TOP + SIDE + 12, "x", Drawing.Anchor.MIDDLE);
        write(left + SIDE, TOP + SIDE + 12, Numbers.brief(window.across(1)), Drawing.Anchor.END);
    }

    private void key() {
        int top = TOP + SIDE + 32;
        write(LEFT, top + 7, "Error above", Drawing.Anchor.START);
        for (int level = 0; level < LEVELS.length; level++) {
            int left = LEFT + 110 + level * (KEY_WIDTH + 8);
            for (int layer = 0; layer <= level; layer++) {
                sketch.shape(Points.box(left, left + 22, top, top + 14), Style.TINT, Role.BLUE);
            }
            write(left + 27, top + 7, Numbers.brief(LEVELS[level]).replace("1×", ""), Drawing.Anchor.START);
        }
    }

    private static Points cells(int left, IntPredicate painted) {
        return Mosaic.of(
                CELLS,
                painted,
                (row, from, to) ->
                        Points.box(left + from * CELL, left + to * CELL, TOP + row * CELL, TOP + (row + 1) * CELL));
    }

    private Points placed(int left, Points points) {
        double scale = SIDE / (2 * window.halfWidth());
        return Points.of(
                points.size(),
                i -> left + SIDE / 2.0 + scale * points.x(i),
                i -> TOP + SIDE / 2.0 - scale * points.y(i));
    }

    private double xOf(int cell) {
        return window.across((cell % CELLS + 0.5) / CELLS);
    }

    private double yOf(int cell) {
        int row = cell / CELLS;
        return window.up(1 - (row + 0.5) / CELLS);
    }

    private void write(double x, double y, String text, Drawing.Anchor anchor) {
        sketch.text(new Spot(x, y), text, anchor, Role.MUTED);
    }
}
