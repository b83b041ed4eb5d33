package offprint.app.web.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** A plot in the form that {@code static/js/plot} draws. */
public final class PlotJson {
    /** Long series keep this many digits of their own extent, which is finer than any screen, even zoomed in. */
    private static final int DIGITS = 5;

    /** Up a plot that is never magnified that way, a thousand levels or more are enough. */
    private static final int UNMAGNIFIED_DIGITS = 4;

    private static final int SHORT_SERIES = 16;

    /** A script can add whole numbers up to this without rounding. */
    private static final double EXACT = 1e15;

    private record Spec(
            Scale x,
            Scale y,
            @Nullable Scale strip,
            List<Series> layers,
            List<Text> labels,
            List<Line> rules,
            boolean equalScales,
            boolean zooms,
            @Nullable Integer ground,
            List<Plot.Closeup> closeups) {}

    private record Scale(String title, List<String> traits, Axis.@Nullable Range range, List<String> names) {}

    /** A coordinate is null where the pen lifts. A map has hundreds of these, so an empty name or a flag that is off is left out. */
    private record Series(
            String style,
            String role,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) String name,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean listed,
            During during,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean inStrip,
            Object x,
            Object y) {}

    /** A long series: each value times the scale is a whole number, and is sent as its change from the one before. */
    private record Packed(double scale, List<@Nullable Long> changes) {}

    private record Text(double x, double y, String text, String role, String side, During during) {}

    private record Line(double y, String text, String role) {}

    private PlotJson() {}

    /** Layers alone, for a map that has been moved. */
    public static Object layers(List<Layer> layers, Plot plot) {
        return layers.stream().map(layer -> series(layer, plot)).toList();
    }

    public static String of(Plot plot) {
        Plot.Ground ground = plot.ground();
        Axis strip = plot.strip();
        return Views.inert(new Spec(
                scale(plot.x()),
                scale(plot.y()),
                strip == null ? null : scale(strip),
                plot.layers().stream().map(layer -> series(layer, plot)).toList(),
                plot.labels().stream()
                        .map(label -> new Text(
                                label.x(),
                                label.y(),
                                label.text(),
                                label.role().key(),
                                Words.key(label.side()),
                                label.during()))
                        .toList(),
                plot.rules().stream()
                        .map(rule -> new Line(rule.y(), rule.text(), rule.role().key()))
                        .toList(),
                plot.equalScales(),
                plot.zooms(),
                ground == null ? null : ground.depth(),
                plot.closeups()));
    }

    private static Scale scale(Axis axis) {
        return new Scale(
                axis.title(), axis.traits().stream().map(Words::key).sorted().toList(), axis.range(), axis.names());
    }

    private static Series series(Layer layer, Plot plot) {
        Points points = layer.points();
        return new Series(
                layer.style().key(),
                layer.role().key(),
                layer.name(),
                layer.listed(),
                layer.during(),
                layer.inStrip(),
                shortened(points, points::x, plot.x(), DIGITS),
                shortened(
                        points,
                        points::y,
                        plot.y(),
                        plot.ground() == null && plot.closeups().isEmpty() ? UNMAGNIFIED_DIGITS : DIGITS));
    }

    /** A list of the values, or else a {@link Packed}. */
    private static Object shortened(Points points, IntToDoubleFunction coordinate, Axis axis, int digits) {
        DoubleSummaryStatistics extent = IntStream.range(0, points.size())
                .filter(points::isDrawn)
                .mapToDouble(coordinate)
                .summaryStatistics();
        Axis.Range range = axis.range();
        double span = Math.min(
                extent.getMax() - extent.getMin(), range == null ? Double.MAX_VALUE : range.max() - range.min());
        double scale = Math.pow(10, digits - Math.ceil(Math.log10(span)));
        double largest = Math.max(-extent.getMin(), extent.getMax());
        if (points.size() > SHORT_SERIES
                && !axis.is(Axis.Trait.LOGARITHMIC)
                && scale >= 1
                && scale < 1e22
                && largest * scale < EXACT) {
            return packed(points, coordinate, scale);
        }
        List<@Nullable Double> values = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            values.add(points.isDrawn(i) ? Double.valueOf(coordinate.applyAsDouble(i)) : null);
        }
        return values;
    }

    private static Packed packed(Points points, IntToDoubleFunction coordinate, double scale) {
        List<@Nullable Long> changes = new ArrayList<>(points.size());
        long last = 0;
        for (int i = 0; i < points.size(); i++) {
            long value = points.isDrawn(i) ? Math.round(coordinate.applyAsDouble(i) * scale) : last;
            changes.add(points.isDrawn(i) ? Long.valueOf(value - last) : null);
            last = value;
        }
        return new Packed(scale, changes);
    }
}
