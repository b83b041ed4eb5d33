package offprint.app.lessons.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.random.Congruential;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.hipparchus.util.ArithmeticUtils;

/** Successive pairs of values: the first few one at a time, and then all of them, magnified step by step towards the corner until the lines show. */
final class Lattice {
    private static final int MOST_DRAWS = 250_000;
    private static final int MOST_DOTS = 1000;
    private static final int LINES_IN_VIEW = 6;
    private static final int MOST_LARGE_DOTS = 150;
    private static final int ZOOMS = 3;

    private static final int DRAWN_SINGLY = 4;

    private final Congruential generator;
    private final long start;

    private final double[] values;
    private final Congruential.Lines lines;
    private final List<View> views;

    private record View(double width, double height) {}

    Lattice(Congruential generator, long start, long period) {
        this.generator = generator;
        this.start = start;

        values = new double[(int) Math.min(period, MOST_DRAWS) + 1];
        long multiplier = generator.multiplier();
        long y = start;
        for (int i = 0; i < values.length; i++) {
            values[i] = (double) y / generator.modulus();
            y = multiplier * y % generator.modulus();
        }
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

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        Headline multiplier = Headline.whole("Multiplier", generator.multiplier());
        Headline modulus = Headline.whole("Modulus", generator.modulus());
        steps.add(Step.phase("Start from " + Numbers.whole(start)
                + ". Each value will be the one before times the multiplier, less multiples of the modulus."));
        long y = start;
        for (int draw = 0; draw < DRAWN_SINGLY; draw++) {
            long next = generator.next(y);
            steps.add(Step.phase(Numbers.whole(generator.multiplier()) + " × " + Numbers.whole(y) + " leaves "
                            + Numbers.whole(next) + " on dividing by " + Numbers.whole(generator.modulus())
                            + ". The dot is that pair, as fractions of the modulus.")
                    .in("next-value")
                    .with("y", Numbers.whole(y))
                    .with("value", Numbers.whole(next)));
            y = next;
        }
        long pairs = values.length - 1L;
        steps.add(Step.phase(
                        pairs <= MOST_DOTS
                                ? "Go on in the same way. After " + Words.count(pairs, "value")
                                        + " the start comes back, and everything repeats."
                                : "Go on in the same way, for " + Words.count(MOST_DOTS, "value") + ".")
                .in("next-value")
                .with("modulus", Numbers.whole(generator.modulus())));
        for (View view : views) {
            steps.add(Step.of(describe(view) + " This view is crossed by about " + Words.count(linesIn(view), "line")
                            + ".")
                    .in("find-lines")
                    .with("v.across", Numbers.whole(lines.across()))
                    .with("v.up", Numbers.whole(lines.up())));
        }
        return steps.stream().map(step -> step.soFar(multiplier, modulus)).toList();
    }

    private String describe(View view) {
        if (view.equals(views.get(0))) {
            return "The whole square.";
        }
        return "Only pairs whose first value is under " + Numbers.brief(view.width)
                + (view.height < 1 ? " and whose second is under " + Numbers.brief(view.height) : "") + ".";
    }

    private long linesIn(View view) {
        return Math.max(1, Math.round(view.width * Math.abs(lines.across()) + view.height * Math.abs(lines.up())) - 1);
    }

    Figure figure() {
        Plot.Builder plot = Plot.on(
                Axis.of("A value").spanning(0, 1), Axis.of("The next value").spanning(0, 1));
        // The start, the single draws and the rest of the draws come before the first view.
        int before = DRAWN_SINGLY + 2;
        for (int draw = 0; draw < DRAWN_SINGLY; draw++) {
            int at = draw % (values.length - 1); // a very short period comes round again
            Points pair = Points.of(values[at], values[at + 1]);
            plot.add(Layer.of(Style.MARKERS, Role.BLUE, pair).shown(new During(draw + 2, before - 1)))
                    .add(Layer.of(Style.RINGS, Role.ACCENT, pair).shown(During.step(draw + 2)));
        }
        During wholeSquare = new During(0, before + 1);
        Points shown = Points.of();
        for (int step = 1; step <= views.size(); step++) {
            View view = views.get(step - 1);
            During during = new During(step == 1 ? before : before + step, before + step);
            int[] inside = IntStream.range(0, values.length - 1)
                    .filter(i -> values[i] < view.width && values[i + 1] < view.height)
                    .limit(MOST_DOTS)
                    .toArray();
            shown = Points.of(inside.length, i -> values[inside[i]], i -> values[inside[i] + 1]);
            plot.add(Layer.of(values.length > MOST_LARGE_DOTS ? Style.DOTS : Style.MARKERS, Role.BLUE, shown)
                            .shown(during))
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
                                .build())
                .whilePlaying(
                        "Each dot is a value and the one after it, as fractions of the modulus. In the whole square, the handle at the left edge sets the multiplier.")
                .withHandles(List.of(multiplierHandle().shown(wholeSquare)));
    }

    /** The value after 1 is the multiplier itself, so that pair can stand for it. */
    private Handle multiplierHandle() {
        double modulus = (double) generator.modulus();
        Handle handle = Handle.upAndDown(
                "The multiplier",
                1 / modulus,
                generator.multiplier() / modulus,
                share -> Map.of(
                        RandomNumbersLesson.MULTIPLIER_FIELD, Long.toString(usable(Math.round(share * modulus)))));
        return modulus <= MOST_DOTS ? handle.stepping(0, 1 / modulus) : handle;
    }

    /** The nearest multiplier that shares no divisor with the modulus, looking on in the direction of the move. */
    private long usable(long wanted) {
        long multiplier = Math.max(1, Math.min(generator.modulus() - 1, wanted));
        int onward = multiplier < generator.multiplier() ? -1 : 1;
        while (ArithmeticUtils.gcd(multiplier, generator.modulus()) != 1) {
            multiplier += onward;
        }
        return multiplier;
    }
}
