package offprint.app.lessons.minimise;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.DirectSearch;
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
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Pen;
import offprint.app.lessons.minimise.DirectSearchMoves.Kind;
import offprint.app.lessons.minimise.DirectSearchMoves.Move;
import offprint.app.wording.Numbers;
import org.hipparchus.util.MathArrays;

/** Shows the probes and leaps of a direct search. */
record DirectSearchReport(Problem problem, Search<DirectSearch.State> search, double shrink) implements Commentary {
    private static final int MOST_POINTS = 400;
    /** Later leaps are too short to see on the whole map. */
    private static final int MOST_LEAPS = 36;

    @Override
    public String thought(int index) {
        DirectSearch.State state = search.history().get(index).state();
        String step = Numbers.brief(state.step(), 3);
        if (index == 0) {
            return "It will probe a step of " + step + " along each axis.";
        }
        if (moved(index) < state.step() / 2) {
            return "It moved only " + Numbers.brief(moved(index), 2)
                    + ", a rounding error, but counts that as a success.";
        }
        if (state.patternPoint().isPresent()) {
            return "The leap paid off, so this is the new base.";
        }
        return (index > 1 ? "The leap failed, but probes" : "Probes") + " of " + step + " found this new base.";
    }

    @Override
    public Step inCode(Step step, int index) {
        Search.Entry<DirectSearch.State> entry = search.history().get(index);
        return step.in(index == 0 ? "first-base" : "new-base")
                .with("base", Tally.vector(entry.at().point()))
                .with("baseValue", entry.at().value())
                .with("step", entry.state().step());
    }

    @Override
    public String stoppingTest() {
        return "short-enough";
    }

    @Override
    public List<Frame> phases(int index) {
        return new DirectSearchPhases(problem, search, index, moves(index)).frames();
    }

    @Override
    public boolean staysNearPath() {
        return true;
    }

    @Override
    public void mark(Pen pen, int index) {
        leap(pen, moves(index), Style.BOLD);
    }

    @Override
    public void trail(Pen pen) {
        List<Sample> probes = search.history().stream()
                .flatMap(entry -> entry.tried().stream())
                .limit(MOST_POINTS)
                .toList();
        pen.draw(Style.DOTS, Role.MUTED, "Tried", pen.land().place(probes));
        IntStream.range(0, Math.min(MOST_LEAPS, search.history().size()))
                .forEach(index -> leap(pen, moves(index), Style.LINE));
    }

    @Override
    public String legend() {
        return "Crosses and dots are probes. A long arrow is a leap, dashed if it failed.";
    }

    @Override
    public List<Figure> figures(List<Frame> frames) {
        return search.history().size() < 2 ? List.of() : List.of(steps());
    }

    /** Draws the leap with which these moves begin, if they do. It is dashed once they show that it failed. */
    static void leap(Pen pen, List<Move> moves, Style style) {
        if (moves.isEmpty() || moves.get(0).kind() != Kind.LEAP) {
            return;
        }
        Move leap = moves.get(0);
        if (moves.stream().anyMatch(move -> move.kind() == Kind.FAILED_LEAP || move.kind() == Kind.ROUNDING)) {
            pen.arrow(Style.DASHED, Role.VERMILION, "Failed leap", leap.from(), leap.to());
        } else {
            pen.arrow(style, Role.ORANGE, "Leap", leap.from(), leap.to());
        }
    }

    private List<Move> moves(int index) {
        return DirectSearchMoves.leadingTo(index, search, shrink);
    }

    /** The distance from the base before. */
    private double moved(int index) {
        return MathArrays.distance(
                problem.named(SearchReport.before(search, index)).array(),
                problem.named(search.history().get(index).at()).array());
    }

    private Figure steps() {
        int count = search.history().size();
        IntToDoubleFunction step = i -> search.history().get(i).state().step();
        Plot plot = Plot.on(Axis.of("Iteration", Axis.Trait.WHOLE), Axis.of("Length", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(
                                Style.LINE,
                                Role.BLUE,
                                Points.of(count, i -> i, step).thinned(MOST_POINTS))
                        .listedAs("Step"))
                .add(Layer.of(
                                Style.LINKED,
                                Role.VERMILION,
                                Points.of(count - 1, i -> i + 1, i -> moved(i + 1))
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
                        .number("Distance", this::moved)
                        .build());
    }
}
