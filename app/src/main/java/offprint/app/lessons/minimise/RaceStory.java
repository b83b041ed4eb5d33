package offprint.app.lessons.minimise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Contest;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * The steps of a race, played out against one clock: the cost so far.
 *
 * @param clock the cost at each whole step of the player
 */
record RaceStory(Problem problem, Contest race, List<Integer> clock) {
    private static final int LAPS = 20;
    private static final int MOST_HEADLINES = 4;
    private static final int MOST_NAMED = 3;

    /**
     * The readings of the clock are close together until the last finisher is home. A newer method may be home within a lap, or
     * take a thousand times as long, so with one of those the clock also stops at each doubling and each finish.
     */
    static RaceStory of(Problem problem, Contest race) {
        List<Integer> finishes = race.runners().stream()
                .flatMap(runner -> runner.costTo(race.target()).stream().boxed())
                .sorted()
                .toList();
        int home = finishes.get(finishes.size() - 1);
        SortedSet<Integer> clock = new TreeSet<>();
        for (int lap = 1; lap <= LAPS; lap++) {
            clock.add(Math.max(1, home * lap / LAPS));
        }
        if (!race.runners().stream().map(Entrant::of).allMatch(Entrant::hasOwnLesson)) {
            for (int cost = clock.first() / 2; cost > problem.names().size(); cost /= 2) {
                clock.add(cost);
            }
            Crawl.in(race)
                    .map(crawl -> crawl.costs(race.target()))
                    .filter(moves -> !moves.isEmpty())
                    .ifPresent(moves -> {
                        // While the simplex crawls, its moves keep the time.
                        clock.headSet(moves.get(moves.size() - 1)).clear();
                        clock.addAll(moves);
                    });
            clock.addAll(finishes);
        }
        clock.add(race.runners().stream().mapToInt(Contest.Runner::cost).max().orElseThrow());
        return new RaceStory(problem, race, List.copyOf(clock));
    }

    List<Step> steps() {
        String who = race.runners().size() == 1 ? name(race.winner()) + " starts" : "Every method starts";
        Step start = Step.phase(who + " from " + problem.start().inWords() + ", where the value is "
                        + Tally.number(problem.first().value()) + ".")
                .in("run-all")
                .with("start", Tally.vector(problem.start().values()));
        return Stream.concat(Stream.of(start), clock.stream().map(this::step)).toList();
    }

    private Step step(int cost) {
        if (cost == clock.get(clock.size() - 1)) {
            return Step.of(standings(cost))
                    .in("judge")
                    .with("target", race.target())
                    .with("winner()", name(race.winner()));
        }
        Optional<Step> move = Crawl.in(race).flatMap(crawl -> crawl.moveAt(cost));
        Step step = move.isPresent()
                ? Step.of(move.get().sentence() + " " + standings(cost))
                        .in(move.get().region())
                : inTheCode(Step.of(standings(cost)), cost);
        return step.soFar(headlines(cost, "not yet").toArray(Headline[]::new));
    }

    /** Lights the step of the first newer method that is still running, or else the race itself. */
    private Step inTheCode(Step step, int cost) {
        for (Contest.Runner runner : race.runners()) {
            if (!Entrant.of(runner).hasOwnLesson() && cost <= runner.cost()) {
                return step.in(Entrant.of(runner).region());
            }
        }
        Contest.Runner leader = ranked(cost).get(0);
        return step.in("run-all").with("method", name(leader)).with("search.best()", bestAt(leader, cost));
    }

    private String standings(int cost) {
        boolean many = race.runners().size() > MOST_NAMED;
        List<String> values = (many ? ranked(cost).subList(0, 2) : race.runners())
                .stream()
                        .map(runner -> Numbers.significant(bestAt(runner, cost), 3) + " for " + name(runner))
                        .toList();
        String best = values.size() == 1 ? "best value is " : "best values are ";
        return "At a cost of " + Numbers.whole(cost) + ", the " + (many ? "two " : "") + best + Words.list(values)
                + ".";
    }

    private List<Contest.Runner> ranked(int cost) {
        return race.runners().stream()
                .sorted(Comparator.comparingDouble(runner -> bestAt(runner, cost)))
                .toList();
    }

    /** What each runner paid to reach the target, if it has by some cost. A crowd has no room for that, so it is summed up. */
    List<Headline> headlines(int cost, String otherwise) {
        List<Contest.Runner> home = race.runners().stream()
                .filter(runner -> costToTarget(runner) <= cost)
                .toList();
        if (race.runners().size() <= MOST_HEADLINES) {
            return race.runners().stream()
                    .map(runner -> home.contains(runner)
                            ? Headline.whole(name(runner), (long) costToTarget(runner))
                            : Headline.text(name(runner), otherwise))
                    .map(headline -> headline.with("cost"))
                    .toList();
        }
        return List.of(
                Headline.text("First to the target", home.isEmpty() ? otherwise : name(race.winner())),
                home.isEmpty()
                        ? Headline.text("Its cost", Numbers.NONE)
                        : Headline.whole("Its cost", (long) costToTarget(race.winner())),
                Headline.of(
                        "At the target",
                        home.size(),
                        home.size() + " of " + race.runners().size()));
    }

    /** NaN for a runner that never gets there. */
    double costToTarget(Contest.Runner runner) {
        return runner.costTo(race.target()).stream().asDoubleStream().findAny().orElse(Double.NaN);
    }

    /** The lowest value that a runner has paid for by some cost. */
    static double bestAt(Contest.Runner runner, int cost) {
        return Tally.lowestBy(runner.search(), cost / runner.price());
    }

    static String name(Contest.Runner runner) {
        return Entrant.of(runner).name();
    }
}
