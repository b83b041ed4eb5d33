package offprint.app.lessons.special;

import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.special.Mathieu;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;

/** The characteristic values against q. Between that of ce n and that of se n + 1, every solution stays bounded. */
final class StabilityChart {
    private static final int SAMPLES = 41;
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
                    .add(Layer.of(Style.THIN, Role.BLUE, below).listedAs("ce"))
                    .add(Layer.of(Style.DASHED, Role.VERMILION, above).listedAs("se"));
            table.number("ce" + n, below::y).number("se" + (n + 1), above::y);
        }
        plot.add(Layer.of(Style.RINGS, Role.INK, Points.of(solution.q(), solution.characteristicValue()))
                .listedAs("Yours"));
        return new Figure(
                "stability",
                "Stability",
                "In the shaded bands every motion stays bounded, and in the gaps almost every one grows. On the curves between them, one repeats every 2π.",
                plot.build(),
                table.build());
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
