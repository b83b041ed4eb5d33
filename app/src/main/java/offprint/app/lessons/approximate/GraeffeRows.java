package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Graeffe;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** The rows of coefficients, and beside each the ratios of its neighbours, which move apart as the raised roots do. */
final class GraeffeRows {
    private static final int LEFT = 58;
    private static final int TOP = 26;
    private static final int STRIP = 190;
    private static final int MARGIN = 24;
    private static final int TICK_ROOM = 60;

    private final GraeffeStory story;
    private final Graeffe table;
    private final double row;

    /** The left edge of each column of coefficients, and then the right edge of the last. */
    private final double[] edges;

    private final Sketch sketch = new Sketch();

    GraeffeRows(GraeffeStory story) {
        this.story = story;
        table = story.table();
        row = Math.min(26, 390.0 / table.rows().size());
        edges = new double[table.degree() + 2];
        edges[0] = LEFT;
        for (int k = 0; k <= table.degree(); k++) {
            int column = k;
            List<String> texts = table.rows().stream()
                    .map(values -> GraeffeStory.write(values.get(column)))
                    .toList();
            edges[k + 1] = edges[k] + Math.max(30, 0.8 * Sketch.widthOf(texts) + 14);
        }
    }

    Figure figure() {
        double right = edges[edges.length - 1];
        write(LEFT - 8, 11, "Power", Anchor.END);
        write((LEFT + right) / 2, 11, "Coefficients", Anchor.MIDDLE);
        write(right + MARGIN + STRIP / 2.0, 11, "Roots, raised to that power", Anchor.MIDDLE);
        IntStream.rangeClosed(0, table.squarings()).forEach(this::paintRow);
        paintRatios(right + MARGIN);

        Table.Builder<Integer> data = Table.ofRows(table.rows().size()).whole("Squarings", m -> m);
        IntStream.rangeClosed(0, table.degree())
                .forEach(k -> data.text(
                        "Coefficient " + k,
                        m -> GraeffeStory.write(table.rows().get(m).get(k))));
        return new Figure(
                        "rows",
                        "Rows",
                        "Each row is worked out from the one before. A dot is one coefficient over the one on its left, which estimates a raised root. Their scale is squeezed to fit.",
                        sketch.draw(right + STRIP + 2 * MARGIN + 6, heightOf(table.squarings()) + row / 2 + 26),
                        data.build())
                .throughout();
    }

    private void paintRow(int m) {
        write(LEFT - 8, heightOf(m), Numbers.whole(1L << m), Anchor.END);
        for (int k = 0; k <= table.degree(); k++) {
            int position = story.positionOf(m, k);
            sketch.shape(box(m, k), Style.FAINT, Role.MUTED);
            sketch.during(During.onward(position))
                    .text(middle(m, k), GraeffeStory.write(table.rows().get(m).get(k)), Anchor.MIDDLE, Role.INK);
            sketch.during(During.step(story.positionOf(m))).shape(box(m, k), Style.TINT, Role.SKY);
            if (story.isWorked(m) && k > 0) {
                Sketch now = sketch.during(During.step(position));
                now.shape(box(m, k), Style.BOLD, Role.ACCENT);
                now.shape(box(m - 1, k), Style.BOX, Role.BLUE);
                for (int j = 1; j <= k && k + j <= table.degree(); j++) {
                    now.shape(Points.joined(List.of(box(m - 1, k - j), box(m - 1, k + j))), Style.TINT, Role.ORANGE);
                }
            }
        }
    }

    private void paintRatios(double left) {
        DoubleSummaryStatistics powers = IntStream.rangeClosed(0, table.squarings())
                .boxed()
                .flatMapToDouble(m -> IntStream.rangeClosed(1, table.degree()).mapToDouble(k -> ratio(m, k)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = Math.min(0, powers.getMin());
        double high = Math.max(1, powers.getMax());
        DoubleUnaryOperator across =
                power -> left + STRIP * (squeezed(power) - squeezed(low)) / (squeezed(high) - squeezed(low));
        double foot = heightOf(table.squarings()) + row / 2;
        List<Double> ticks = new ArrayList<>();
        for (double power : new double[] {0, Math.floor(high), Math.ceil(low), Math.rint(high / 4)}) {
            double x = across.applyAsDouble(power);
            if (ticks.stream().allMatch(other -> Math.abs(other - x) > TICK_ROOM)) {
                ticks.add(x);
                sketch.shape(Points.of(x, TOP, x, foot + 3), Style.FAINT, Role.MUTED);
                write(x, foot + 14, power == 0 ? "1" : "10" + Numbers.raised((int) power), Anchor.MIDDLE);
            }
        }
        for (int m = 0; m <= table.squarings(); m++) {
            Sketch pen = sketch.during(During.onward(story.positionOf(m)));
            for (int k = 1; k <= table.degree(); k++) {
                if (Double.isFinite(ratio(m, k))) {
                    Spot dot = new Spot(across.applyAsDouble(ratio(m, k)), heightOf(m));
                    int before = Math.max(0, m - 1);
                    pen.shape(
                            Points.of(across.applyAsDouble(ratio(before, k)), heightOf(before), dot.x(), dot.y()),
                            Style.THIN,
                            Role.series(k - 1));
                    pen.circle(dot, 4, Style.SOLID, Role.series(k - 1));
                }
            }
        }
    }

    /** The powers of ten double with each row, so on an even scale all but the last rows would lie in a heap. */
    private static double squeezed(double power) {
        return Math.signum(power) * Math.sqrt(Math.abs(power));
    }

    /** The power of ten of coefficient k over the one before it. */
    private double ratio(int m, int k) {
        return table.digits(m, k) - table.digits(m, k - 1);
    }

    private Points box(int m, int k) {
        return middle(m, k).box(edges[k + 1] - edges[k] - 3, row - 3);
    }

    private Spot middle(int m, int k) {
        return new Spot((edges[k] + edges[k + 1]) / 2, heightOf(m));
    }

    private double heightOf(int m) {
        return TOP + (m + 0.5) * row;
    }

    private void write(double x, double y, String text, Anchor anchor) {
        sketch.text(new Spot(x, y), text, anchor, Role.MUTED);
    }
}
