package offprint.app.lessons.minimising;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.minimise.FletcherPowell;
import offprint.algorithms.minimise.Search;
import offprint.app.input.formulas.NamedPoint;
import offprint.app.lesson.Field;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Frame;
import offprint.app.wording.Words;

/** Algorithm 251, as Fletcher rewrote it. */
@AutoService(Lesson.class)
public final class FletcherPowellLesson implements Lesson {
    /** What Fletcher printed for every third iteration on Rosenbrock's valley. */
    private static final List<Double> PRINTED = List.of(24.2, 3.507, 2.466, 1.223, 0.043, 0.008, 4e-5);

    /** The ellipse reaches this share of the way to the edge of the map. */
    private static final double ELLIPSE_SIZE = 0.45;

    record Result(@JsonUnwrapped Ending ending, List<Iteration> history) {}

    record Iteration(@JsonUnwrapped Ending.Visit visit, List<List<Double>> metric) {}

    @Override
    public String slug() {
        return "fletcher-powell";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(SearchFields.FUNCTION, SearchFields.START, SearchFields.TOLERANCE, SearchFields.MAX_EVALUATIONS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Problem problem = Problem.of(inputs);
        Search<FletcherPowell.State> search = FletcherPowell.minimise(
                problem.function(),
                problem.start().values(),
                inputs.get(SearchFields.TOLERANCE),
                inputs.get(SearchFields.MAX_EVALUATIONS));
        List<Iteration> history = search.history().stream()
                .map(entry ->
                        new Iteration(Ending.Visit.of(entry), entry.state().metric()))
                .toList();
        return new Outcome(
                new Result(Ending.of(problem, search), history),
                SearchReport.notes(search),
                () -> report(problem, search));
    }

    private static Report report(Problem problem, Search<FletcherPowell.State> search) {
        SearchReport<FletcherPowell.State> page = new SearchReport<>(problem, search);
        return page.report(
                index -> frame(page, search, index),
                problem.land().isCurve()
                        ? "Grey dots are the tries along each line."
                        : "At each step the green ellipse is the shape that the method believes the valley has.",
                page.progress(printed(problem, search)),
                List.of(metric(problem, search)));
    }

    private static Frame frame(
            SearchReport<FletcherPowell.State> page, Search<FletcherPowell.State> search, int index) {
        Search.Entry<FletcherPowell.State> entry = search.history().get(index);
        List<List<Double>> metric = entry.state().metric();
        String thought = index == 0
                ? "It knows no curvature yet, so it will go straight downhill."
                : "The search along the line took " + Words.count(entry.tried().size(), "evaluation")
                        + ", and the change of slope reshaped the metric.";
        return page.frame(index, thought, pen -> {
            int up = pen.land().up();
            double size = ELLIPSE_SIZE
                    * Math.min(
                            pen.window().halfWidth() / Math.sqrt(metric.get(0).get(0)),
                            pen.window().halfHeight() / Math.sqrt(metric.get(up).get(up)));
            pen.ellipse(Style.LINE, Role.GREEN, "Metric", entry.at(), metric, size * size);
        });
    }

    /** Only for Fletcher's own problem, run as far as he ran it. */
    private static List<Layer> printed(Problem problem, Search<?> search) {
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

    private static Figure metric(Problem problem, Search<FletcherPowell.State> search) {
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
