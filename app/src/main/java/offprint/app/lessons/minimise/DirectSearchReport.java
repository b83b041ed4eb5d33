package offprint.app.lessons.minimise;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.DirectSearch;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Pen;
import offprint.app.wording.Numbers;
import org.hipparchus.util.MathArrays;

/** Shows the probes and leaps of a direct search. */
record DirectSearchReport(Problem problem, Search<DirectSearch.State> search) implements Commentary {
    private static final int MOST_POINTS = 400;
    /** Later leaps are too short to see on the whole map. */
    private static final int MOST_LEAPS = 36;

    @Override
    public String thought(int index) {
        DirectSearch.State state = search.history().get(index).state();
        String step = Numbers.brief(state.step(), 3);
        if (index == 0) {
            return "It will probe " + step + " each way along each axis.";
        }
        return (state.patternPoint().isPresent()
                        ? "It repeated its last move, then probed"
                        : "It probed round the old base")
                + " with a step of " + step + ".";
    }

    @Override
    public void mark(Pen pen, int index) {
        leap(pen, index, Style.BOLD);
    }

    @Override
    public void trail(Pen pen) {
        List<Sample> probes = search.history().stream()
                .flatMap(entry -> entry.tried().stream())
                .limit(MOST_POINTS)
                .toList();
        pen.draw(Style.DOTS, Role.MUTED, "Tried", pen.land().place(probes));
        IntStream.range(0, Math.min(MOST_LEAPS, search.history().size()))
                .forEach(index -> leap(pen, index, Style.LINE));
    }

    @Override
    public String legend() {
        return "Small dots are probes, and an arrow is a leap that repeats the last move.";
    }

    @Override
    public List<Figure> figures() {
        return search.history().size() < 2 ? List.of() : List.of(steps());
    }

    private void leap(Pen pen, int index, Style style) {
        search.history()
                .get(index)
                .state()
                .patternPoint()
                .map(point ->
                        new Sample(point, problem.function().value(new NamedPoint(problem.names(), point).array())))
                .ifPresent(to -> pen.arrow(style, Role.ORANGE, "Leap", SearchReport.before(search, index), to));
    }

    private Figure steps() {
        int count = search.history().size();
        IntToDoubleFunction step = i -> search.history().get(i).state().step();
        IntToDoubleFunction moved = i -> MathArrays.distance(
                problem.named(SearchReport.before(search, i)).array(),
                problem.named(search.history().get(i).at()).array());
        Plot plot = Plot.on(Axis.of("Iteration", Axis.Trait.WHOLE), Axis.of("Length", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(
                                Style.LINE,
                                Role.BLUE,
                                Points.of(count, i -> i, step).thinned(MOST_POINTS))
                        .listedAs("Step"))
                .add(Layer.of(
                                Style.LINKED,
                                Role.VERMILION,
                                Points.of(count - 1, i -> i + 1, i -> moved.applyAsDouble(i + 1))
                                        .thinned(MOST_POINTS))
                        .listedAs("Distance between bases"))
                .build();
        return new Figure(
                "steps",
                "Steps",
                "A move longer than the step is a pattern gathering speed. A move far shorter than the step can only be rounding.",
                plot,
                Table.ofRows(count)
                        .whole("Iteration", i -> i)
                        .number("Step", step::applyAsDouble)
                        .number("Distance", moved::applyAsDouble)
                        .build());
    }
}
