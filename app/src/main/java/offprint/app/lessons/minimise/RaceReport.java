package offprint.app.lessons.minimise;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Race;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A race, played out against one clock: the cost so far. */
final class RaceReport {
    private static final int LAPS = 20;

    private final Problem problem;
    private final Race race;
    private final Map<Race.Method, Verdict> verdicts;

    /** The cost at each step of the player. They are close together until the last finisher is home. */
    private final List<Integer> clock;

    RaceReport(Problem problem, Race race, Map<Race.Method, Verdict> verdicts) {
        this.verdicts = verdicts;
        this.problem = problem;
        this.race = race;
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
        RaceFigures figures = new RaceFigures(problem, race, clock);
        return Report.of(
                        sentence(),
                        race.runners().stream()
                                .map(runner -> Headline.of(name(runner), costToTarget(runner), toTarget(runner))
                                        .with("cost"))
                                .toList(),
                        List.of(
                                figures.staircases(runs),
                                figures.paths(runs),
                                Figure.of(
                                        "runs",
                                        "Runs",
                                        "Each method ran to its own end, but only the cost to the target decides the race.",
                                        runs)),
                        steps())
                .handingOff(race.runners().stream()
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

    private List<Step> steps() {
        Step start = Step.phase(
                        "All three methods start from " + problem.start().inWords() + ", where the value is "
                                + Tally.number(problem.first().value()) + ".")
                .in("run-all")
                .with("start", Tally.vector(problem.start().values()));
        return Stream.concat(Stream.of(start), clock.stream().map(this::standings))
                .toList();
    }

    private Step standings(int cost) {
        List<String> values = race.runners().stream()
                .map(runner -> Numbers.significant(bestAt(runner, cost), 3) + " for " + name(runner))
                .toList();
        Step step =
                Step.of("At a cost of " + Numbers.whole(cost) + ", the best values are " + Words.list(values) + ".");
        if (cost == clock.get(clock.size() - 1)) {
            return step.in("judge").with("target", race.target()).with("winner()", name(race.winner()));
        }
        Headline[] home = race.runners().stream()
                .map(runner -> Headline.text(name(runner), costToTarget(runner) <= cost ? toTarget(runner) : "not yet")
                        .with("cost"))
                .toArray(Headline[]::new);
        return step.in("run-all")
                .with("byValues.best()", bestAt(race.runners().get(0), cost))
                .with("bySlopes.best()", bestAt(race.runners().get(1), cost))
                .with("byDifferences.best()", bestAt(race.runners().get(2), cost))
                .soFar(home);
    }

    /** The lowest value that a runner has paid for by some cost. */
    static double bestAt(Race.Runner runner, int cost) {
        return Tally.lowestBy(runner.search(), cost / runner.price());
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

    static String name(Race.Runner runner) {
        return switch (runner.method()) {
            case DIRECT_SEARCH -> "Direct search";
            case FLETCHER_POWELL -> "Fletcher–Powell";
            case DAVIDON -> "Davidon";
        };
    }
}
