package offprint.app.web.pages;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Picture;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;

/** The emblem of a finished run, or else its lead figure, without its words or axes, small enough for a card. */
final class Thumbnail {
    private static final int WIDTH = 280;
    private static final int HEIGHT = 120;
    private static final int MARGIN = 4;
    private static final int MOST_POINTS = 240;
    /** In pixels. */
    private static final double UNSEEN = 0.2;

    private Thumbnail() {}

    static Drawing of(Report report) {
        int last = report.steps().size();
        Picture lead = report.figures().stream()
                .filter(Figure::emblem)
                .findFirst()
                .orElse(report.figures().get(0))
                .picture();
        if (lead instanceof Drawing drawing) {
            return new Drawing(
                    drawing.width(),
                    drawing.height(),
                    drawing.shapes().stream()
                            .filter(shape -> shape.during().includes(last))
                            .toList(),
                    List.of());
        }
        if (!(lead instanceof Plot plot)) {
            throw new IllegalStateException("a lesson must lead with a plot or a drawing");
        }
        List<Layer> layers = plot.layers().stream()
                .filter(layer -> layer.during().includes(last) && !layer.inStrip())
                .toList();
        Optional<Plot.Closeup> near = plot.closeups().stream()
                .filter(closeup -> closeup.during().includes(last))
                .findFirst();
        Axis x = near.map(view -> plot.x().spanning(view.x().min(), view.x().max()))
                .orElse(plot.x());
        Axis y = near.map(view -> plot.y().spanning(view.y().min(), view.y().max()))
                .orElse(plot.y());
        DoubleUnaryOperator across =
                scale(x, layers.stream().flatMapToDouble(layer -> layer.points().xs()), MARGIN, WIDTH - MARGIN);
        DoubleUnaryOperator up =
                scale(y, layers.stream().flatMapToDouble(layer -> layer.points().ys()), HEIGHT - MARGIN, MARGIN);
        List<Drawing.Shape> shapes = new ArrayList<>();
        for (Layer layer : layers) {
            Points all = layer.points();
            boolean series =
                    !layer.style().isPoints() && IntStream.range(0, all.size()).allMatch(all::isDrawn);
            Points few = series ? all.thinned(MOST_POINTS) : all;
            Points placed = Points.of(few.size(), i -> across.applyAsDouble(few.x(i)), i -> up.applyAsDouble(few.y(i)));
            shapes.add(Drawing.Shape.through(
                    layer.style().isPoints() ? placed : placed.simplified(UNSEEN, UNSEEN),
                    layer.style(),
                    layer.role(),
                    During.ALWAYS));
        }
        return new Drawing(WIDTH, HEIGHT, shapes, List.of());
    }

    private static DoubleUnaryOperator scale(Axis axis, DoubleStream values, double start, double end) {
        DoubleUnaryOperator warp = axis.is(Axis.Trait.LOGARITHMIC) ? Math::log : DoubleUnaryOperator.identity();
        Axis.Range range = axis.range();
        DoubleSummaryStatistics extent = (range == null ? values : DoubleStream.of(range.min(), range.max()))
                .map(warp)
                .filter(Double::isFinite)
                .summaryStatistics();
        double span = extent.getMax() - extent.getMin();
        return value -> {
            double share = span > 0 ? (warp.applyAsDouble(value) - extent.getMin()) / span : 0.5;
            return start + (end - start) * (axis.is(Axis.Trait.REVERSED) ? 1 - share : share);
        };
    }
}
