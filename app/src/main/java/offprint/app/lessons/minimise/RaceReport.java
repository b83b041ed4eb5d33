package offprint.app.lessons.minimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.Race;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.SearchMap;
import offprint.app.lessons.maps.Strides;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A race, played out against one clock: the cost so far. */
final class RaceReport {
    private static final int LAPS = 20;
    private static final int MOST_STAIRS = 150;

    private final Problem problem;
    private final Race race;
    private final Map<Race.Method, Verdict> verdicts;
    private final Sample best;

    /** The cost at each step of the player. They are close together until the last finisher is home. */
    private final List<Integer> clock;

    RaceReport(Problem problem, Race race, Map<Race.Method, Verdict> verdicts) {
        this.verdicts = verdicts;
        this.problem = problem;
        this.race = race;
        best = Collections.min(
                race.runners().stream().map(runner -> runner.search().best()).toList(),
                Comparator.comparingDouble(Sample::value));
        int home = race.runners().stream()
                .mapToInt(runner -> runner.costTo(race.target()).orElse(0))
                .max()
                .orElseThrow();
        int end = race.runners().stream().mapToInt(Race.Runner::cost).max().orElseThrow();
        clock = IntStream.concat(
                        IntStream.rangeClosed(1, LAPS).map(lap -> Math.max(1, home * lap / LAPS)), IntStream.of(end))
                .distinct()
                .boxed()
                .toList();
    }

    Report report() {
        Table runs = runs();
        return new Report(
                sentence(),
                race.runners().stream()
                        .map(runner -> Headline.of(name(runner), costToTarget(runner), toTarget(runner))
                                .with("cost"))
                        .toList(),
                List.of(
                        staircases(runs),
                        paths(runs),
                        Figure.of(
                                "runs",
                                "Runs",
                                "Each method ran to its own end, but only the cost to the target decides the race.",
                                runs)),
                clock.stream().map(this::standings).toList(),
                race.runners().stream()
                        .map(runner -> problem.into(Words.key(runner.method()), "Watch " + name(runner)))
                        .toList());
    }

    private String sentence() {
        List<String> failed = race.runners().stream()
                .filter(runner -> runner.costTo(race.target()).isEmpty())
                .map(RaceReport::name)
                .toList();
        Race.Runner winner = race.winner();
        boolean tied = race.runners().stream()
                        .filter(runner -> costToTarget(runner) == costToTarget(winner))
                        .count()
                > 1;
        return name(winner) + (tied ? " ties for first" : " is first") + " to the target of "
                + Numbers.brief(race.target(), 4)
                + ", at a cost of " + toTarget(winner) + ". " + afterwards(winner) + " "
                + (failed.isEmpty()
                        ? "All three reach the target."
                        : Words.list(failed) + (failed.size() == 1 ? " never reaches" : " never reach")
                                + " the target.");
    }

    /** How a runner's own search ends, and on what kind of ground. */
    private String afterwards(Race.Runner runner) {
        String ending = switch (runner.search().outcome()) {
            case CONVERGED -> "It converges";
            case STALLED -> "It later stalls";
            case LIMIT -> "It later runs out of evaluations";
            case UNBOUNDED -> "It gives up below −10³⁰";
            case UNDEFINED -> "It later meets an undefined value";
        };
        return ending + ", and its best point is " + verdict(runner).phrase() + ".";
    }

    private Verdict verdict(Race.Runner runner) {
        return Objects.requireNonNull(verdicts.get(runner.method()));
    }

    private String standings(int cost) {
        return "At a cost of " + Numbers.whole(cost) + ", the best values are "
                + Words.list(race.runners().stream()
                        .map(runner -> Numbers.significant(bestAt(runner, cost), 3) + " for " + name(runner))
                        .toList())
                + ".";
    }

    private double bestAt(Race.Runner runner, int cost) {
        List<Search.Improvement> found = runner.search().improvements();
        int place = Collections.binarySearch(
                found,
                new Search.Improvement(cost / runner.price(), 0),
                Comparator.comparingInt(Search.Improvement::evaluation));
        return found.get(place >= 0 ? place : Math.max(0, -place - 2)).value();
    }

    private Figure staircases(Table runs) {
        int end = clock.get(clock.size() - 1);
        boolean lopsided = end
                > 10 * race.runners().stream().mapToInt(Race.Runner::cost).min().orElseThrow();
        double gap = race.target() - best.value();
        // A method that reaches the lowest value itself would leave a logarithmic scale, so the stairs stop at a floor.
        DoubleUnaryOperator height = value -> Math.max(value - best.value(), gap * 1e-6);
        Plot.Builder plot = Plot.on(
                Axis.of("Cost, in evaluations", lopsided ? Axis.Trait.LOGARITHMIC : Axis.Trait.WHOLE),
                Axis.of("Above the lowest found", Axis.Trait.LOGARITHMIC));
        for (Race.Runner runner : race.runners()) {
            List<Search.Improvement> found =
                    Strides.positions(runner.search().improvements().size(), MOST_STAIRS).stream()
                            .map(runner.search().improvements()::get)
                            .toList();
            plot.add(Layer.of(
                            style(runner),
                            role(runner),
                            Points.of(
                                    2 * found.size(),
                                    i -> i + 1 == 2 * found.size()
                                            ? runner.cost()
                                            : (double) runner.price()
                                                    * found.get((i + 1) / 2).evaluation(),
                                    i -> height.applyAsDouble(found.get(i / 2).value())))
                    .listedAs(name(runner)));
            for (int i = 0; i < clock.size(); i++) {
                int cost = Math.min(clock.get(i), runner.cost());
                plot.add(Layer.of(
                                Style.MARKERS,
                                role(runner),
                                Points.of(cost, height.applyAsDouble(bestAt(runner, cost))))
                        .named(name(runner))
                        .shown(During.step(i + 1)));
            }
        }
        if (gap > 0 && Double.isFinite(gap)) {
            plot.rule(new Plot.Rule(gap, "target", Role.INK));
        }
        return new Figure(
                "race",
                "Race",
                "The best value so far against the cost so far, down to a floor. The first staircase to cross the target wins.",
                plot.build(),
                runs);
    }

    private Figure paths(Table runs) {
        SearchMap map = new SearchMap(
                problem.land(),
                race.runners().stream()
                        .flatMap(runner -> SearchReport.path(runner.search()).stream())
                        .toList(),
                best);
        Plot.Builder plot = map.still(pen -> pen.label(Role.INK, "start", problem.first()));
        for (Race.Runner runner : race.runners()) {
            List<Sample> path = SearchReport.path(runner.search());
            List<? extends Search.Entry<?>> history = runner.search().history();
            int walked = 1;
            int paidFor = 1;
            for (int i = 0; i < clock.size(); i++) {
                int cost = clock.get(i);
                while (paidFor < history.size() && history.get(paidFor).evaluations() * runner.price() <= cost) {
                    paidFor++;
                }
                int reached = cost >= runner.cost() ? path.size() : paidFor;
                map.pen(plot, During.onward(i + 1))
                        .mark(style(runner), role(runner), name(runner), path.subList(walked - 1, reached));
                map.pen(plot, During.step(i + 1))
                        .mark(Style.MARKERS, role(runner), "", path.subList(reached - 1, reached));
                walked = reached;
            }
        }
        return new Figure(
                "map",
                "Map",
                "The three paths, each as far as the same cost takes it. "
                        + problem.land().legend() + " Click to start elsewhere.",
                plot.clicks(problem.restart(map)).build(),
                runs);
    }

    private Table runs() {
        Table.Builder<Race.Runner> table = Table.of(race.runners())
                .text("Method", RaceReport::name)
                .number("Cost to target", runner -> costToTarget(runner))
                .whole("Whole cost", Race.Runner::cost)
                .text("Outcome", runner -> Words.key(runner.search().outcome()))
                .significant("Lowest value", 5, runner -> runner.search().best().value());
        return problem.withPoint(table, runner -> runner.search().best())
                .text("Verdict", runner -> Words.key(verdict(runner)))
                .build();
    }

    private double costToTarget(Race.Runner runner) {
        return runner.costTo(race.target()).stream().asDoubleStream().findAny().orElse(Double.NaN);
    }

    private String toTarget(Race.Runner runner) {
        return runner.costTo(race.target()).stream()
                .mapToObj(Numbers::whole)
                .findAny()
                .orElse("never");
    }

    private static String name(Race.Runner runner) {
        return switch (runner.method()) {
            case DIRECT_SEARCH -> "Direct search";
            case FLETCHER_POWELL -> "Fletcher–Powell";
            case DAVIDON -> "Davidon";
        };
    }

    private static Style style(Race.Runner runner) {
        return switch (runner.method()) {
            case DIRECT_SEARCH -> Style.THIN;
            case FLETCHER_POWELL -> Style.LINE;
            case DAVIDON -> Style.DASHED;
        };
    }

    private static Role role(Race.Runner runner) {
        return switch (runner.method()) {
            case DIRECT_SEARCH -> Role.INK;
            case FLETCHER_POWELL -> Role.VERMILION;
            case DAVIDON -> Role.GREEN;
        };
    }
}
