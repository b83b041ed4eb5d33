package offprint.app.lessons.random;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.random.Congruential;
import offprint.algorithms.random.LinearCongruential;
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
    private static final int MOST_DOTS = 1000;
    private static final int LINES_IN_VIEW = 6;
    private static final int MOST_LARGE_DOTS = 150;
    private static final int ZOOMS = 3;

    private static final int DRAWN_SINGLY = 4;

    private final Generator generator;
    private final long start;

    private final double[] values;
    private final long across;
    private final long up;
    private final List<View> views;

    private record View(double width, double height) {}

    Lattice(Generator generator, long start, int pairs) {
        this.generator = generator;
        this.start = start;
        values = generator.fractions(start, pairs + 1);
        List<BigInteger> lines = generator.linear().lines();
        across = lines.get(0).longValueExact();
        up = lines.get(1).longValueExact();
        double width = Math.min(1, LINES_IN_VIEW / Math.abs((double) across));
        double height = Math.min(1, LINES_IN_VIEW / Math.abs((double) up));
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
        LinearCongruential linear = generator.linear();
        boolean adds = linear.c().signum() > 0;
        String region = generator.original().isPresent() ? "next-value" : "next-linear";
        Headline multiplier = RandomReport.headline("Multiplier", linear.a());
        Headline modulus = RandomReport.headline("Modulus", linear.m());
        steps.add(
                Step.phase("Start from " + written(start) + ". Each value will be the one before times the multiplier, "
                        + (adds ? "plus the increment, " : "") + "less multiples of the modulus."));
        long y = start;
        for (int draw = 0; draw < DRAWN_SINGLY; draw++) {
            long next = generator.next(y);
            steps.add(Step.phase(Numbers.whole(linear.a()) + " × " + written(y)
                            + (adds ? " + " + Numbers.whole(linear.c()) : "") + " leaves "
                            + written(next) + " on dividing by " + Numbers.whole(linear.m())
                            + ". The dot is that pair, as fractions of the modulus.")
                    .in(region)
                    .with("y", written(y))
                    .with("value", written(next)));
            y = next;
        }
        long pairs = values.length - 1L;
        steps.add(Step.phase(
                        pairs <= MOST_DOTS
                                ? "Go on in the same way. After " + Words.count(pairs, "value")
                                        + " the start comes back, and everything repeats."
                                : "Go on in the same way, for " + Words.count(MOST_DOTS, "value") + ".")
                .in(region)
                .with("modulus", Numbers.whole(linear.m())));
        for (View view : views) {
            steps.add(Step.of(describe(view) + " This view is crossed by about " + Words.count(linesIn(view), "line")
                            + ".")
                    .in("find-lines")
                    .with("v.x", Numbers.whole(across))
                    .with("v.y", Numbers.whole(up)));
        }
        return steps.stream().map(step -> step.soFar(multiplier, modulus)).toList();
    }

    private static String written(long y) {
        return Numbers.whole(Generator.exact(y));
    }

    private String describe(View view) {
        if (view.equals(views.get(0))) {
            return "The whole square.";
        }
        return "Only pairs whose first value is under " + Numbers.brief(view.width)
                + (view.height < 1 ? " and whose second is under " + Numbers.brief(view.height) : "") + ".";
    }

    private long linesIn(View view) {
        return Math.max(1, Math.round(view.width * Math.abs(across) + view.height * Math.abs(up)) - 1);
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
                .whilePlaying("Each dot is a value and the one after it, as fractions of the modulus."
                        + (generator.original().isPresent()
                                ? " In the whole square, the handle at the left edge sets the multiplier."
                                : ""))
                .withHandles(generator.original().stream()
                        .map(original -> multiplierHandle(original).shown(wholeSquare))
                        .toList());
    }

    /** The value after 1 is the multiplier itself, so that pair can stand for it. */
    private static Handle multiplierHandle(Congruential generator) {
        double modulus = (double) generator.modulus();
        Handle handle = Handle.upAndDown(
                "The multiplier",
                1 / modulus,
                generator.multiplier() / modulus,
                share -> Map.of(
                        RandomNumbersLesson.MULTIPLIER_FIELD,
                        Long.toString(usable(generator, Math.round(share * modulus)))));
        return modulus <= MOST_DOTS ? handle.stepping(0, 1 / modulus) : handle;
    }

    /** The nearest multiplier that shares no divisor with the modulus, looking on in the direction of the move. */
    private static long usable(Congruential generator, long wanted) {
        long multiplier = Math.max(1, Math.min(generator.modulus() - 1, wanted));
        int onward = multiplier < generator.multiplier() ? -1 : 1;
        while (ArithmeticUtils.gcd(multiplier, generator.modulus()) != 1) {
            multiplier += onward;
        }
        return multiplier;
    }
}
