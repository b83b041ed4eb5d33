package offprint.app.lessons.minimise;

import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.minimise.FletcherPowell;
import offprint.algorithms.minimise.Search;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Pen;
import offprint.app.lessons.maps.Strides;
import offprint.app.wording.Words;

/** Shows what the variable metric method believes about the shape of the valley. */
record FletcherPowellReport(Problem problem, Search<FletcherPowell.State> search) implements Commentary {
    /** What Fletcher printed for every third iteration on Rosenbrock's valley. */
    private static final List<Double> PRINTED = List.of(24.2, 3.507, 2.466, 1.223, 0.043, 0.008, 4e-5);
    /** An ellipse reaches this share of the way to the edge of the map. */
    private static final double ELLIPSE_SIZE = 0.45;

    private static final double TRAIL_SIZE = 0.2;
    private static final int MOST_IN_TRAIL = 12;

    @Override
    public String thought(int index) {
        return index == 0
                ? "It knows no curvature yet, so it will go straight downhill."
                : "The search along the line took "
                        + Words.count(search.history().get(index).tried().size(), "evaluation")
                        + ", and the change of slope reshaped the metric.";
    }

    @Override
    public void mark(Pen pen, int index) {
        ellipse(pen, search.history().get(index), Style.LINE, ELLIPSE_SIZE);
    }

    @Override
    public void trail(Pen pen) {
        Strides.evenly(search.history().subList(0, search.history().size() - 1), MOST_IN_TRAIL)
                .forEach(entry -> ellipse(pen, entry, Style.BOX, TRAIL_SIZE));
    }

    @Override
    public String legend() {
        return problem.land().isCurve()
                ? "Small dots are the tries along each line."
                : "Each ellipse is the shape that the method believed the valley had at that point.";
    }

    @Override
    public List<Figure> figures() {
        return List.of(metric());
    }

    /** Only for Fletcher's own problem, run as far as he ran it. */
    @Override
    public List<Layer> printed() {
        NamedPoint start = NamedPoint.parse(SearchFields.START.defaultText(), 2, 2);
        boolean his = problem.start().equals(start)
                && problem.function()
                        .tex()
                        .equals(Formula.parse(SearchFields.FUNCTION.defaultText(), start.names())
                                .tex());
        int count = Math.min(PRINTED.size(), (search.history().size() + 2) / 3);
        return his && count == PRINTED.size()
                ? List.of(Layer.of(
                                Style.CROSSES,
                                Role.VERMILION,
                                Points.of(
                                        count, i -> search.history().get(3 * i).evaluations(), PRINTED::get))
                        .listedAs("Printed in 1966"))
                : List.of();
    }

    private static void ellipse(Pen pen, Search.Entry<FletcherPowell.State> entry, Style style, double share) {
        List<List<Double>> metric = entry.state().metric();
        int up = pen.land().up();
        double size = share
                * Math.min(
                        pen.window().halfWidth() / Math.sqrt(metric.get(0).get(0)),
                        pen.window().halfHeight() / Math.sqrt(metric.get(up).get(up)));
        pen.ellipse(style, Role.GREEN, "Metric", entry.at(), metric, size * size);
    }

    private Figure metric() {
        List<List<Double>> metric =
                search.history().get(search.history().size() - 1).state().metric();
        Table.Builder<Integer> table = Table.ofRows(metric.size()).text("H", problem.names()::get);
        IntStream.range(0, metric.size())
                .forEach(j -> table.significant(
                        problem.names().get(j), 5, i -> metric.get(i).get(j)));
        return Figure.of(
                "metric",
                "Metric",
                "The last H. Near a smooth minimum it tends to the inverse of the matrix of second derivatives.",
                table.build());
    }
}
