package offprint.app.lessons.minimise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Contest;
import offprint.algorithms.minimise.NelderMead;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Pen;
import offprint.app.lessons.maps.Strides;

/** The moves of Nelder–Mead's simplex, as the clock of a race reaches them. Each of its evaluations costs 1. */
record Crawl(Contest.Runner runner) {
    private static final int MOST_MOVES = 90;

    /** Empty if Nelder–Mead is not in the race. */
    static Optional<Crawl> in(Contest race) {
        return race.runners().stream()
                .filter(runner -> runner.method() == Contest.Method.NELDER_MEAD)
                .findAny()
                .map(Crawl::new);
    }

    /** The cost after each move on the way to the target. Of very many, the opening is kept and the rest are sampled. */
    List<Integer> costs(double target) {
        int moves = entryAt(runner.costTo(target).orElse(runner.cost()));
        return Strides.positions(moves, MOST_MOVES).stream()
                .map(i -> history().get(i + 1).evaluations())
                .toList();
    }

    /** The move that ends at just this cost, if one does. */
    Optional<Step> moveAt(int cost) {
        int entry = entryAt(cost);
        if (history().get(entry).evaluations() != cost) {
            return Optional.empty();
        }
        return Optional.of(
                switch (state(entry).move()) {
                    case START ->
                        Step.of("The simplex has only its first corner.").in("first-simplex");
                    case BUILD ->
                        Step.of("The first simplex has a corner one step along each axis.")
                                .in("first-simplex");
                    case REFLECT ->
                        Step.of("The simplex reflects its worst corner across the others.")
                                .in("reflect");
                    case EXPAND ->
                        Step.of("The reflection is the best yet, so the simplex stretches further.")
                                .in("expand");
                    case CONTRACT ->
                        Step.of("The reflection is poor, so the simplex contracts.")
                                .in("contract");
                    case SHRINK ->
                        Step.of("Nothing helps, so the simplex shrinks to its best corner.")
                                .in("shrink-simplex");
                });
    }

    /** The simplex that this cost has paid for, with the one before and the points that the move turned down. */
    Frame frame(Step step, int cost) {
        int entry = entryAt(cost);
        List<Sample> now = corners(entry);
        List<Sample> before = corners(Math.max(0, entry - 1));
        List<Sample> refused = history().get(entry).tried().stream()
                .filter(tried -> now.stream().noneMatch(corner -> corner.point().equals(tried.point())))
                .toList();
        List<Sample> focus =
                Stream.of(now, before, refused).flatMap(List::stream).toList();
        return new Frame(step, entry + 1, focus, pen -> {
            pen.draw(Style.DASHED, Role.INK, "Before", outline(pen, before));
            pen.draw(Style.BOX, Entrant.of(runner).role(), "Simplex", outline(pen, now));
            pen.mark(Style.CROSSES, Role.INK, "Turned down", refused);
            pen.mark(Style.RINGS, Entrant.of(runner).role(), "", now);
            pen.mark(Style.MARKERS, Entrant.of(runner).role(), "Best corner", now.subList(0, 1));
        });
    }

    /** Draws the simplex that this cost has paid for. */
    void draw(Pen pen, Style style, int cost) {
        pen.draw(style, Entrant.of(runner).role(), "", outline(pen, corners(entryAt(cost))));
    }

    /** The corners of the first simplex, for which a map must have room. */
    List<Sample> firstCorners() {
        return corners(Math.min(1, history().size() - 1));
    }

    /** A closed line round the corners as the map shows them, taken in order of their angle from the middle. */
    private static Points outline(Pen pen, List<Sample> corners) {
        Points at = pen.land().place(corners);
        double x = at.xs().average().orElse(0);
        double y = at.ys().average().orElse(0);
        List<Integer> order = IntStream.range(0, at.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> StrictMath.atan2(at.y(i) - y, at.x(i) - x)))
                .toList();
        return Points.of(at.size() + 1, i -> at.x(order.get(i % at.size())), i -> at.y(order.get(i % at.size())));
    }

    private int entryAt(int cost) {
        return RaceFigures.entriesPaidFor(runner, cost) - 1;
    }

    private List<Sample> corners(int entry) {
        return state(entry).simplex();
    }

    private NelderMead.State state(int entry) {
        return (NelderMead.State) history().get(entry).state();
    }

    private List<? extends Search.Entry<?>> history() {
        return runner.search().history();
    }
}
