package offprint.app.lessons.maps;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Numbers;

/**
 * Falling values, on whichever scale shows their fall best.
 *
 * @param floor what was taken off each
 */
public record Descent(Points heights, double floor, boolean logarithmic) {
    private static final int MOST_IN_A_STRETCH = 20;
    /** A height that is a smaller share of the whole fall than this is only rounding. */
    private static final double ROUNDING = 1e-11;

    /** Values that close in on something other than zero are measured from the lowest of them. */
    public static Descent of(Points values) {
        DoubleSummaryStatistics range = values.ys().summaryStatistics();
        double lowest = range.getMin();
        double fall = range.getMax() - lowest;
        if (lowest > 0 && range.getMax() >= 10 * lowest) {
            return new Descent(values, 0, true);
        }
        double least = values.ys()
                .map(value -> value - lowest)
                .filter(height -> height > ROUNDING * fall)
                .min()
                .orElse(fall);
        return fall > 1000 * least
                ? new Descent(
                        Points.of(values.size(), values::x, i -> values.y(i) - lowest)
                                .sizes(least / 100),
                        lowest,
                        true)
                : new Descent(values, 0, false);
    }

    /** A line that grows as the player moves a ring along it. The list gives the ring's point at each position. */
    public Plot.Builder plot(Axis across, String quantity, List<Integer> played) {
        Axis up = logarithmic
                ? Axis.of(floor == 0 ? quantity : quantity + " above the lowest", Axis.Trait.LOGARITHMIC)
                : Axis.of(quantity);
        Plot.Builder plot = Plot.on(across, up);
        int drawn = 0;
        for (int from = 0, to = 0; from < played.size(); from = to) {
            int point = played.get(from);
            while (to < played.size() && played.get(to) == point) {
                to++;
            }
            plot.add(Layer.of(Style.LINKED, Role.BLUE, stretch(drawn, point))
                    .named(quantity)
                    .shown(During.onward(from + 1)));
            plot.add(Layer.of(Style.RINGS, Role.INK, stretch(point, point)).shown(new During(from + 1, to)));
            drawn = point;
        }
        return plot;
    }

    private Points stretch(int first, int last) {
        return Points.of(last - first + 1, i -> heights.x(first + i), i -> heights.y(first + i))
                .thinned(MOST_IN_A_STRETCH);
    }

    /** For a caption. */
    public String scale() {
        if (!logarithmic) {
            return "The ring marks the player’s step.";
        }
        return (floor == 0
                        ? "The scale is logarithmic"
                        : "The lowest, " + written(floor)
                                + ", is taken off and drawn at the foot. The scale is logarithmic")
                + ", so a straight line is a steady gain of digits.";
    }

    /** A value that has all but vanished has earned only its size. */
    public static String written(double value) {
        return Numbers.significant(value, Math.abs(value) < 1e-9 ? 2 : 6);
    }
}
