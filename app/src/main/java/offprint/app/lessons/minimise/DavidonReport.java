package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.Davidon;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Descent;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Pen;
import offprint.app.lessons.maps.Strides;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.hipparchus.util.MathArrays;

/** Shows the intervals over which Algorithm 46 measures its slopes, and how good those slopes are. */
final class DavidonReport implements Commentary {
    private static final int MOST_POINTS = 200;

    /** The longest interval is magnified to about this share of the way to the edge of the map. */
    private static final double CROSS_SIZE = 0.25;

    private final Problem problem;
    private final Search<Davidon.State> search;

    /** The iterations that have a gradient. The start has none if the run ended while it was being measured. */
    private final List<Integer> measured;

    DavidonReport(Problem problem, Search<Davidon.State> search) {
        this.problem = problem;
        this.search = search;

        measured = IntStream.range(0, search.history().size())
                .filter(i -> !state(i).intervals().isEmpty())
                .boxed()
                .toList();
    }

    @Override
    public String legend() {
        return "The bars are the intervals over which slopes are measured.";
    }

    @Override
    public List<Figure> figures(List<Frame> frames) {
        Figure choice = new IntervalErrors(problem, search).figure(frames);
        return measured.size() < 2
                ? List.of(choice)
                : List.of(choice, intervals().asEmblem(), errors());
    }

    @Override
    public Step inCode(Step step, int index) {
        Step here = step.in(index == 0 ? "first-differences" : "differences")
                .with("x", Tally.vector(search.history().get(index).at().point()));
        return here.with("lengths", Tally.vector(state(index).intervals()))
                .with("gradient", Tally.vector(state(index).gradient()));
    }

    @Override
    public String stoppingTest() {
        return "last-tests";
    }

    /** The line search, whose points come before those of the differences. */
    @Override
    public List<Frame> phases(int index) {
        if (index == search.history().size()) {
            return List.of();
        }
        Search.Entry<Davidon.State> entry = search.history().get(index);
        int differences = entry.state().central().stream()
                .mapToInt(central -> central ? 2 : 1)
                .sum();
        List<Sample> tried = entry.tried().subList(0, entry.tried().size() - differences);
        Step step = Step.phase("The slopes give a direction. A search along it takes "
                        + Words.count(tried.size(), "evaluation") + ", and ends at "
                        + Descent.written(entry.at().value()) + ".")
                .in("search-by-parabolas")
                .with("oldValue", SearchReport.before(search, index).value())
                .with("value", entry.at().value());
        return List.of(SearchFrames.lineSearch(search, index, tried, step));
    }

    @Override
    public String thought(int index) {
        Davidon.State state = state(index);
        if (state.intervals().isEmpty()) {
            return "The slopes could not be measured.";
        }
        List<String> parts = IntStream.range(0, problem.names().size())
                .mapToObj(j -> (state.central().get(j) ? "±" : "")
                        + Numbers.significant(state.intervals().get(j), 2) + " in "
                        + problem.names().get(j))
                .toList();
        return "Slopes are measured over " + Words.list(parts) + ".";
    }

    @Override
    public void mark(Pen pen, int index) {
        if (!state(index).intervals().isEmpty()) {
            cross(pen, search.history().get(index).at(), state(index));
        }
    }

    private static void cross(Pen pen, Sample at, Davidon.State state) {
        int up = pen.land().up();
        double dx = state.intervals().get(0);
        double dy = pen.land().isCurve() ? 0 : state.intervals().get(up);
        double room = CROSS_SIZE
                * Math.min(pen.window().halfWidth() / Math.abs(dx), pen.window().halfHeight() / Math.abs(dy));
        double times = room > 1 && Double.isFinite(room) ? Numbers.rounded(room, 1) : 1;
        Points middle = pen.land().place(List.of(at));
        double x = middle.x(0);
        double y = middle.y(0);
        pen.draw(
                Style.LINE,
                Role.GREEN,
                "Intervals",
                Points.joined(List.of(
                        Points.of(state.central().get(0) ? x - times * dx : x, y, x + times * dx, y),
                        Points.of(x, state.central().get(up) ? y - times * dy : y, x, y + times * dy))));
        // The label hangs below the lower bar, where it hides neither.
        List<Double> foot = new ArrayList<>(at.point());
        foot.set(up, foot.get(up) - (state.central().get(up) ? Math.abs(times * dy) : 0));
        pen.label(
                Role.GREEN,
                times == 1 ? "true size" : "magnified " + Numbers.brief(times) + " times",
                new Sample(foot, at.value()));
    }

    private Figure intervals() {
        Plot.Builder plot =
                Plot.on(Axis.of("Iteration", Axis.Trait.WHOLE), Axis.of("Interval", Axis.Trait.LOGARITHMIC));
        Table.Builder<Integer> table = Table.of(measured).whole("Iteration", i -> i);
        List<Integer> shown = Strides.evenly(measured, MOST_POINTS);
        for (int variable = 0; variable < problem.names().size(); variable++) {
            int j = variable;
            IntToDoubleFunction size = i -> Math.abs(state(i).intervals().get(j));
            String name = problem.names().get(j);
            int staggered = shown.size() * (j + 1) / (problem.names().size() + 1);
            plot.addLabelled(
                            Layer.of(Style.LINE, Role.series(j), along(shown, size))
                                    .listedAs(name),
                            staggered,
                            Plot.Side.ABOVE)
                    .add(Layer.of(
                                    Style.MARKERS,
                                    Role.series(j),
                                    along(
                                            shown.stream()
                                                    .filter(i ->
                                                            state(i).central().get(j))
                                                    .toList(),
                                            size))
                            .named(name + ", central"));
            table.number("Interval in " + name, size::applyAsDouble)
                    .text("Difference in " + name, i -> state(i).central().get(j) ? "central" : "forward");
        }
        return new Figure(
                "intervals",
                "Intervals",
                "The interval that each slope was measured over. A dot marks a central difference, which costs two evaluations in place of one.",
                plot.build(),
                table.build());
    }

    private Figure errors() {
        Map<Integer, double[]> known = new HashMap<>();
        IntFunction<double[]> exact = index -> known.computeIfAbsent(
                index,
                i -> problem.function()
                        .gradient(problem.named(search.history().get(i).at()).array()));
        IntToDoubleFunction size = i -> MathArrays.safeNorm(exact.apply(i));
        IntToDoubleFunction error = i -> MathArrays.distance(
                exact.apply(i),
                state(i).gradient().stream().mapToDouble(Double::doubleValue).toArray());
        List<Integer> shown = Strides.evenly(measured, MOST_POINTS);
        Plot plot = Plot.on(Axis.of("Iteration", Axis.Trait.WHOLE), Axis.of("Length", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(Style.LINE, Role.BLUE, along(shown, size)).listedAs("Exact gradient"))
                .add(Layer.of(Style.LINKED, Role.VERMILION, along(shown, error)).listedAs("Error of the measured one"))
                .build();
        return new Figure(
                "errors",
                "Slope error",
                "The method never sees the exact gradient. Wherever the error comes up to it, the measured slope no longer says which way is down.",
                plot,
                Table.of(measured)
                        .whole("Iteration", i -> i)
                        .number("Exact gradient", size::applyAsDouble)
                        .number("Error", error::applyAsDouble)
                        .build());
    }

    private static Points along(List<Integer> iterations, IntToDoubleFunction value) {
        return Points.of(iterations, i -> i, value::applyAsDouble);
    }

    private Davidon.State state(int index) {
        return search.history().get(index).state();
    }
}
