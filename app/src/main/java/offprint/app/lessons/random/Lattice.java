package offprint.app.lessons.random;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import offprint.algorithms.random.Congruential;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Successive pairs of values, magnified step by step towards the corner until the lines show. */
final class Lattice {
    private static final int MOST_DRAWS = 250_000;
    private static final int MOST_DOTS = 1000;
    private static final int LINES_IN_VIEW = 6;
    private static final int ZOOMS = 3;

    private final double[] values;
    private final Congruential.Lines lines;
    private final List<View> views;

    private record View(double width, double height) {}

    Lattice(Congruential generator, long start, long period) {
        Congruential direct = new Congruential(List.of(generator.multiplier()), generator.modulus());
        values = LongStream.iterate(start, direct::next)
                .limit(Math.min(period, MOST_DRAWS) + 1)
                .mapToDouble(y -> (double) y / generator.modulus())
                .toArray();
        lines = generator.lines();
        double width = Math.min(1, LINES_IN_VIEW / Math.abs((double) lines.across()));
        double height = Math.min(1, LINES_IN_VIEW / Math.abs((double) lines.up()));
        // A view that is small enough to show very close lines would hold no points, so the zoom stops short of it.
        double widen = Math.max(1, Math.sqrt(MOST_DOTS / 4.0 / values.length / (width * height)));
        View last = new View(Math.min(1, widen * width), Math.min(1, widen * height));
        views = IntStream.rangeClosed(0, ZOOMS)
                .mapToObj(zoom -> new View(
                        Numbers.rounded(Math.pow(last.width, (double) zoom / ZOOMS), 2),
                        Numbers.rounded(Math.pow(last.height, (double) zoom / ZOOMS), 2)))
                .distinct()
                .toList();
    }

    List<String> steps() {
        return views.stream()
                .map(view -> (view.equals(views.get(0))
                                ? "The whole square."
                                : "Only pairs whose first value is under " + Numbers.brief(view.width)
                                        + (view.height < 1
                                                ? " and whose second is under " + Numbers.brief(view.height)
                                                : "")
                                        + ".")
                        + " This view is crossed by about "
                        + Words.count(linesIn(view), "line")
                        + ".")
                .toList();
    }

    private long linesIn(View view) {
        return Math.max(1, Math.round(view.width * Math.abs(lines.across()) + view.height * Math.abs(lines.up())) - 1);
    }

    Figure figure() {
        Plot.Builder plot = Plot.on(Axis.of("A value"), Axis.of("The next value"));
        Points shown = Points.of();
        for (int step = 1; step <= views.size(); step++) {
            View view = views.get(step - 1);
            During during = views.size() == 1 ? During.ALWAYS : During.step(step);
            int[] inside = IntStream.range(0, values.length - 1)
                    .filter(i -> values[i] < view.width && values[i + 1] < view.height)
                    .limit(MOST_DOTS)
                    .toArray();
            shown = Points.of(inside.length, i -> values[inside[i]], i -> values[inside[i] + 1]);
            plot.add(Layer.of(Style.DOTS, Role.BLUE, shown).shown(during))
                    .closeup(new Plot.Closeup(new Axis.Range(0, view.width), new Axis.Range(0, view.height), during));
        }
        return new Figure(
                "pairs",
                "Pairs",
                "Each dot is a value and the one after it, from the first " + Numbers.whole(values.length - 1L)
                        + " pairs." + (views.size() > 1 ? " Step back to see the whole square." : ""),
                plot.build(),
                Table.ofRows(shown.size())
                        .number("A value", shown::x)
                        .number("The next value", shown::y)
                        .build());
    }
}
