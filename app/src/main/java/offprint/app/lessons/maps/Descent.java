package offprint.app.lessons.maps;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Numbers;

/**
 * Falling values, made fit for a logarithmic axis.
 *
 * @param floor what was taken off each: the lowest of them if any is not positive or they fall, but by less than tenfold
 */
public record Descent(Points heights, double floor) {
    private static final int MOST_POINTS = 400;

    public static Descent of(Points values) {
        DoubleSummaryStatistics range = IntStream.range(0, values.size())
                .filter(values::isDrawn)
                .mapToDouble(values::y)
                .summaryStatistics();
        boolean narrow = range.getMin() < range.getMax() && range.getMax() < 10 * range.getMin();
        double floor = range.getMin() <= 0 || narrow ? range.getMin() : 0;
        return new Descent(Points.of(values.size(), values::x, i -> values.y(i) - floor), floor);
    }

    /** With a ring that the player moves to each of these positions. */
    public Plot.Builder plot(Axis across, String quantity, List<Integer> played) {
        Plot.Builder plot = Plot.on(
                        across, Axis.of(floor == 0 ? quantity : quantity + " above the lowest", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(Style.LINKED, Role.BLUE, heights.thinned(MOST_POINTS))
                        .named(quantity));
        for (int i = 0; i < played.size(); i++) {
            plot.add(Layer.of(Style.RINGS, Role.INK, Points.of(heights.x(played.get(i)), heights.y(played.get(i))))
                    .shown(During.step(i + 1)));
        }
        return plot;
    }

    /** For a caption. */
    public String scale() {
        return (floor == 0
                        ? "The scale is logarithmic"
                        : "The lowest, " + Numbers.significant(floor, 6)
                                + ", is taken off and the scale is logarithmic")
                + ", so a straight line is a steady gain of digits.";
    }
}
