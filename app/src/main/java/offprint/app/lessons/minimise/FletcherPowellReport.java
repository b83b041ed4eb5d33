package offprint.app.lessons.minimise;

import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.minimise.FletcherPowell;
import offprint.algorithms.minimise.Search;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Descent;
import offprint.app.lessons.maps.Frame;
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
                ? "It has learnt nothing yet, so it takes the ground for a round bowl."
                : "The slopes here differ from the last, and that change reshapes the metric.";
    }

    @Override
    public Step inCode(Step step, int index) {
        Search.Entry<FletcherPowell.State> here = search.history().get(index);
        if (index == 0) {
            return step.in("first-gradient")
                    .with("here.x", Tally.vector(here.at().point()))
                    .with("here.gradient", Tally.vector(here.state().gradient()));
        }
        Search.Entry<FletcherPowell.State> before = search.history().get(index - 1);
        return step.in("dfp-update")
                .with(
                        "d",
                        Tally.vector(Tally.change(before.at().point(), here.at().point())))
                .with(
                        "y",
                        Tally.vector(Tally.change(
                                before.state().gradient(), here.state().gradient())));
    }

    @Override
    public String stoppingTest() {
        return "stopping-tests";
    }

    @Override
    public List<Frame> phases(int index) {
        if (index == search.history().size()) {
            return List.of();
        }
        Search.Entry<FletcherPowell.State> entry = search.history().get(index);
        Step searched = Step.phase("Search along that line. After "
                        + Words.count(entry.tried().size(), "evaluation") + " it settles where the value is "
                        + Descent.written(entry.at().value()) + ".")
                .in("line-search")
                .with("from.value", SearchReport.before(search, index).value())
                .with("here.value", entry.at().value());
        return List.of(aim(index), SearchFrames.lineSearch(search, index, entry.tried(), searched));
    }

    /** The phase in which the metric turns the steepest way down into the way that is searched. */
    private Frame aim(int index) {
        Search.Entry<FletcherPowell.State> from = search.history().get(index - 1);
        List<Double> gradient = from.state().gradient();
        List<Double> direction = from.state().metric().stream()
                .map(row -> -IntStream.range(0, row.size())
                        .mapToDouble(j -> row.get(j) * gradient.get(j))
                        .sum())
                .toList();
        Step step = Step.phase(
                        index == 1
                                ? "Choose a direction. In a round bowl the steepest way down leads to the bottom, so take that."
                                : "Choose a direction: the steepest way down, bent by the metric towards where the bottom should be.")
                .in("direction")
                .with("before.gradient", Tally.vector(gradient))
                .with("direction", Tally.vector(direction));
        return new Frame(
                Tally.soFar(step, search, from.evaluations()), index, SearchFrames.focus(search, index), pen -> {
                    mark(pen, index - 1);
                    pen.pointer(
                            Role.MUTED,
                            "Steepest",
                            from.at(),
                            gradient.stream().map(slope -> -slope).toList());
                    pen.pointer(Role.ORANGE, "Direction", from.at(), direction);
                    pen.mark(Style.MARKERS, Role.BLUE, "", List.of(from.at()));
                });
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
                : "An ellipse is the shape that the method believes the valley has.";
    }

    @Override
    public List<Figure> figures(List<Frame> frames) {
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
