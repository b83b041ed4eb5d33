package offprint.app.lessons.minimising;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import offprint.algorithms.minimise.DirectSearch;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.input.Decimals;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.formulas.NamedPoint;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Frame;
import offprint.app.wording.Numbers;

/** Hooke and Jeeves's method, as Bell and Pike rewrote Algorithm 178. */
@AutoService(Lesson.class)
public final class DirectSearchLesson implements Lesson {
    private static final int MOST_POINTS = 400;

    private static final Field<Double> SHRINK = Fields.<Double>number(
                    "shrink", "Shrink by", (text, others) -> Reading.of(shrink(text)))
            .help("The step is multiplied by this when no probe helps.")
            .original("rho")
            .limit("strictly between 0 and 1")
            .byDefault("0.5")
            .slider(0.05, 0.95, 0.05)
            .build();

    private static final Field<Boolean> FLAW = Fields.toggle("rounding-flaw", "Rounding flaw")
            .help("Leave out the test that Bell and Pike added.")
            .build();

    record Result(@JsonUnwrapped Ending ending, List<Base> history) {}

    record Base(@JsonUnwrapped Ending.Visit visit, double step) {}

    @Override
    public String slug() {
        return "direct-search";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(
                SearchFields.FUNCTION,
                SearchFields.START,
                SearchFields.STEP,
                SHRINK,
                FLAW,
                SearchFields.TOLERANCE,
                SearchFields.MAX_EVALUATIONS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Problem problem = Problem.of(inputs);
        Search<DirectSearch.State> search = DirectSearch.minimise(
                problem.function()::value,
                problem.start().values(),
                new DirectSearch.Settings(
                        inputs.get(SearchFields.STEP),
                        inputs.get(SHRINK),
                        inputs.get(SearchFields.TOLERANCE),
                        inputs.get(SearchFields.MAX_EVALUATIONS),
                        inputs.get(FLAW)));
        List<Base> history = search.history().stream()
                .map(entry -> new Base(Ending.Visit.of(entry), entry.state().step()))
                .toList();
        List<String> notes = inputs.get(FLAW) && search.outcome() == Search.Outcome.LIMIT
                ? List.of(
                        "With the flaw on, the budget can go on moves that are only rounding. If so, the Steps tab shows them, and no budget would be enough.")
                : SearchReport.notes(search);
        return new Outcome(new Result(Ending.of(problem, search), history), notes, () -> report(problem, search));
    }

    private static Report report(Problem problem, Search<DirectSearch.State> search) {
        SearchReport<DirectSearch.State> page = new SearchReport<>(problem, search);
        return page.report(
                index -> frame(problem, page, search, index),
                "Small dots are probes, and a thick arrow is a pattern move.",
                page.progress(List.of()),
                List.of(steps(page, search)));
    }

    private static Frame frame(
            Problem problem, SearchReport<DirectSearch.State> page, Search<DirectSearch.State> search, int index) {
        DirectSearch.State state = search.history().get(index).state();
        Optional<Sample> leap = state.patternPoint()
                .map(point ->
                        new Sample(point, problem.function().value(new NamedPoint(problem.names(), point).array())));
        String step = Numbers.significant(state.step(), 3);
        String thought = index == 0
                ? "It will probe " + step + " each way along each axis."
                : (leap.isPresent() ? "It repeated its last move, then probed" : "It probed round the old base")
                        + " with a step of " + step + ".";
        return page.frame(
                index,
                thought,
                pen -> leap.ifPresent(
                        to -> pen.arrow(Style.BOLD, Role.ORANGE, "Pattern move", page.before(index), to)));
    }

    private static Figure steps(SearchReport<DirectSearch.State> page, Search<DirectSearch.State> search) {
        int count = search.history().size();
        IntToDoubleFunction step = i -> search.history().get(i).state().step();
        IntToDoubleFunction moved = i ->
                SearchReport.distance(page.before(i), search.history().get(i).at());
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

    private static double shrink(String text) {
        double value = Decimals.one(text);
        if (value <= 0 || value >= 1) {
            throw new InputException(
                    "The step must get smaller without vanishing. Use a number strictly between 0 and 1.");
        }
        return value;
    }
}
