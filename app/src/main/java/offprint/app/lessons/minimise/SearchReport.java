package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Descent;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.SearchMap;
import offprint.app.lessons.maps.Strides;
import org.hipparchus.util.MathArrays;

/** The page that the three minimisers share. */
final class SearchReport {
    private static final int MOST_ROWS = 100;

    private final Problem problem;
    private final Search<?> search;
    private final Verdict verdict;
    private final Commentary method;

    SearchReport(Problem problem, Search<?> search, Verdict verdict, Commentary method) {
        this.verdict = verdict;
        this.problem = problem;
        this.method = method;
        this.search = search;
    }

    /** What an outcome means, where the sentence cannot say it all. */
    static List<String> notes(Search<?> search) {
        return switch (search.outcome()) {
            case CONVERGED -> List.of();
            case STALLED ->
                List.of(
                        "A stall is common at a true minimum, where rounding hides the last gains, but it can happen far from one. The verdict on the point comes from a separate look at the ground round it.");
            case LIMIT ->
                List.of(
                        "The budget ran out first. Raise “Most evaluations” under More settings, or loosen the tolerance.");
            case UNBOUNDED ->
                List.of(
                        "The value fell below −10³⁰, which the method takes to mean that there is no minimum. Check the function’s signs, or scale it down.");
            case UNDEFINED ->
                List.of(
                        "The method stepped where the function or its slope is not a finite number, and has no way back. Try another start, or direct search.");
        };
    }

    static Sample before(Search<?> search, int index) {
        return search.history().get(Math.max(0, index - 1)).at();
    }

    Report report() {
        SearchFrames story = new SearchFrames(problem, search, method);
        List<Frame> frames = story.all();
        List<Sample> path = path(search);
        List<Sample> held = new ArrayList<>(path);
        held.addAll(story.undefined());
        frames.stream()
                .filter(frame -> method.staysNearPath() && frame.step().phase())
                .forEach(frame -> held.addAll(frame.focus()));
        SearchMap map = new SearchMap(problem.land(), held, search.best());
        Plot.Builder whole = map.played(path, frames);
        method.trail(map.pen(whole, During.step(frames.size())));
        Table history =
                history(IntStream.range(0, search.history().size()).boxed().toList());
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure(
                                "map",
                                "Map",
                                problem.land().legend() + " " + method.legend()
                                        + " Drag the start, or click to move it.",
                                whole.build(),
                                history)
                        .throughout()
                        .withHandles(problem.startHandles()),
                map.closeup(frames, method.legend(), history),
                progress(frames, history)));
        figures.addAll(method.figures(frames));
        figures.add(new Figure(
                "history",
                "History",
                "Where each iteration ended, and the evaluations used by then."
                        + (history.size() > MOST_ROWS ? " This is a sample of the rows; the data has them all." : ""),
                history(Strides.positions(history.size(), MOST_ROWS)),
                history));
        return Report.of(
                        sentence(),
                        headlines(),
                        figures,
                        frames.stream().map(Frame::step).toList())
                .handingOff(List.of(problem.into("minimiser-race", "Race three methods on this")));
    }

    private Figure progress(List<Frame> frames, Table data) {
        List<? extends Search.Entry<?>> history = search.history();
        Descent descent = Descent.of(Points.of(
                history.size() + 1,
                i -> i < history.size() ? history.get(i).evaluations() : search.evaluations(),
                i -> i < history.size()
                        ? history.get(i).at().value()
                        : search.best().value()));
        Plot.Builder plot = descent.plot(
                Axis.of("Evaluations", Axis.Trait.WHOLE),
                "Value",
                frames.stream().map(frame -> frame.reached() - 1).toList());
        method.printed().forEach(layer -> plot.add(layer.shown(During.step(frames.size()))));
        return new Figure(
                        "progress",
                        "Progress",
                        "The value after each iteration. " + descent.scale(),
                        plot.build(),
                        data)
                .whilePlaying("The value after each iteration so far, against the evaluations that it took.");
    }

    /** The points of the history, and then the best. */
    static List<Sample> path(Search<?> search) {
        return Stream.concat(search.history().stream().map(Search.Entry::at), Stream.of(search.best()))
                .toList();
    }

    private String sentence() {
        String value = Descent.written(search.best().value());
        String moved = search.best().point().equals(problem.start().values()) ? " It never left the start." : "";
        String verb = switch (search.outcome()) {
            case CONVERGED -> verdict.convergence();
            case STALLED -> "It stalled";
            case LIMIT -> "It ran out of evaluations";
            case UNBOUNDED -> "It gave up below −10³⁰";
            case UNDEFINED -> "It met an undefined value";
        };
        return verb
                + (search.outcome() == Search.Outcome.UNBOUNDED
                        ? ". The lowest finite value is "
                        : ". The lowest value is ")
                + value + ", at " + problem.named(search.best()).inWords() + ". " + verdict.sentence() + moved;
    }

    /** At a corner the slope on one side says nothing about the others. */
    private Headline slope() {
        String label = "Slope there";
        if (Ground.around(problem, search.best()).hasCorner()) {
            return Headline.text(label, "none")
                    .with(verdict == Verdict.MINIMUM ? "at a corner" : "at a corner or pole");
        }
        return Headline.significant(
                label,
                MathArrays.safeNorm(
                        problem.function().gradient(problem.named(search.best()).array())),
                2);
    }

    private List<Headline> headlines() {
        return List.of(
                Headline.of(
                        "Lowest value",
                        search.best().value(),
                        Descent.written(search.best().value())),
                Headline.whole("Evaluations", search.evaluations()),
                Headline.whole("Iterations", search.history().size() - 1L),
                slope());
    }

    private Table history(List<Integer> rows) {
        Table.Builder<Integer> table = Table.of(rows)
                .whole("Iteration", row -> row)
                .whole("Evaluations", row -> search.history().get(row).evaluations())
                .significant("Value", 7, row -> search.history().get(row).at().value());
        return problem.withPoint(table, row -> search.history().get(row).at()).build();
    }
}
