package offprint.app.lessons.special;

import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.special.Mathieu;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;

/** The characteristic values against q. Between that of ce n and that of se n + 1, every solution stays bounded. */
final class StabilityChart {
    private static final int SAMPLES = 41;
    private static final double TOUCHING = 1e-6;
    private static final int LAST_ORDER = MathieuLesson.HIGHEST_ORDER + 4;

    /** The chart is the same for every run, so it is worked out once. */
    private static final List<Points> EVEN = curves(Mathieu.Kind.CE, 0);

    /** Entry n is for se n + 1. */
    private static final List<Points> ODD = curves(Mathieu.Kind.SE, 1);

    private StabilityChart() {}

    static Figure of(Mathieu solution) {
        double right = Math.min(MathieuLesson.LARGEST_Q, Math.max(4, 1.5 * solution.q()));
        double top = Math.max(solution.characteristicValue(), 0) + 3 + 3 * solution.order() + right / 2;
        double bottom = Math.max(-right, top - 40 - 12 * solution.order() - 2 * right);
        Plot.Builder plot = Plot.on(
                Axis.of("Pumping, q").spanning(0, right),
                Axis.of("Stiffness, a").spanning(Math.min(bottom, solution.characteristicValue() - 5), top));
        Table.Builder<Integer> table = Table.ofRows(SAMPLES).number("q", StabilityChart::q);
        for (int n = 0; n < LAST_ORDER && EVEN.get(n).y(0) < top + right; n++) {
            Points below = EVEN.get(n);
            Points above = ODD.get(n);
            plot.add(Layer.of(
                                    Style.TINT,
                                    Role.SKY,
                                    Points.of(
                                            2 * SAMPLES,
                                            i -> q(i < SAMPLES ? i : 2 * SAMPLES - 1 - i),
                                            i -> i < SAMPLES ? below.y(i) : above.y(2 * SAMPLES - 1 - i)))
                            .listedAs("Stable"))
                    .add(Layer.of(Style.THIN, Role.BLUE, below).listedAs("Edge like a cosine"))
                    .add(Layer.of(Style.DASHED, Role.VERMILION, above).listedAs("Edge like a sine"));
            table.number("ce" + n, below::y).number("se" + (n + 1), above::y);
        }
        plot.add(Layer.of(Style.RINGS, Role.INK, Points.of(solution.q(), solution.characteristicValue()))
                .listedAs("Yours"));
        return new Figure(
                "stability",
                "Stability",
                "In the shaded bands every motion stays bounded, and in the gaps almost every one grows. On an edge between them, one repeats. Drag the ring along its edge, or on to another.",
                plot.build(),
                table.build());
    }

    /** The ring keeps to the edges, since only they have a motion that repeats. It takes the one nearest to the pointer. */
    static Handle handle(Mathieu solution) {
        return Handle.point("Pumping and stiffness", solution.q(), solution.characteristicValue(), (across, a) -> {
            double q = Math.min(Math.max(across, 0), MathieuLesson.LARGEST_Q);
            // Edges that touch are told apart by keeping to the present one, which is also how a key moves along it.
            Mathieu.Kind kind = solution.kind();
            int order = solution.order();
            double nearest = a == solution.characteristicValue()
                    ? 0
                    : Math.abs(Mathieu.of(kind, order, q).characteristicValue() - a);
            for (Mathieu.Kind other : Mathieu.Kind.values()) {
                for (int lowest : other == Mathieu.Kind.CE ? List.of(0, 1) : List.of(1, 2)) {
                    List<Double> values = Mathieu.characteristicValues(other, lowest, q);
                    for (int n = lowest; n <= MathieuLesson.HIGHEST_ORDER; n += 2) {
                        double distance = Math.abs(values.get((n - lowest) / 2) - a);
                        if (distance < nearest - TOUCHING) {
                            nearest = distance;
                            kind = other;
                            order = n;
                        }
                    }
                }
            }
            return MathieuLesson.inputs(kind, order, q);
        });
    }

    /** Closer together near zero, where the curves bend most. */
    private static double q(int sample) {
        return MathieuLesson.LARGEST_Q * Math.pow(sample / (SAMPLES - 1.0), 2);
    }

    private static List<Points> curves(Mathieu.Kind kind, int firstOrder) {
        List<List<List<Double>>> families = IntStream.range(0, 2)
                .mapToObj(parity -> IntStream.range(0, SAMPLES)
                        .mapToObj(i -> Mathieu.characteristicValues(kind, firstOrder + parity, q(i)))
                        .toList())
                .toList();
        return IntStream.range(0, LAST_ORDER)
                .mapToObj(n -> Points.of(
                        SAMPLES,
                        StabilityChart::q,
                        i -> families.get(n % 2).get(i).get(n / 2)))
                .toList();
    }
}
