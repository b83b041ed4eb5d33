package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Contest;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Who won a race, and how each method ended. */
final class RaceReport {
    private final Problem problem;
    private final Contest race;
    private final Map<Contest.Method, Verdict> verdicts;
    private final RaceStory story;

    RaceReport(Problem problem, Contest race, Map<Contest.Method, Verdict> verdicts) {
        this.verdicts = verdicts;
        this.problem = problem;
        this.race = race;
        story = RaceStory.of(problem, race);
    }

    Report report() {
        Table runs = runs();
        List<Step> steps = story.steps();
        RaceFigures drawn = new RaceFigures(problem, race, story.clock());
        List<Figure> figures = new ArrayList<>(List.of(drawn.staircases(runs), drawn.paths(runs)));
        Crawl.in(race).ifPresent(crawl -> figures.add(drawn.simplex(crawl, steps, runs)));
        figures.add(Figure.of(
                "runs",
                "Runs",
                "Each method ran to its own end, but only the cost to the target decides the race.",
                runs));
        return Report.of(sentence(), story.headlines(Integer.MAX_VALUE, "never"), List.copyOf(figures), steps)
                .handingOff(race.runners().stream()
                        .filter(runner -> Entrant.of(runner).hasOwnLesson())
                        .map(runner -> problem.into(Words.key(runner.method()), "Watch " + RaceStory.name(runner)))
                        .toList())
                .listing(Stream.concat(
                                Stream.of("Contest.java", "Logbook.java"),
                                race.runners().stream().flatMap(runner -> Entrant.of(runner).listings().stream()))
                        .distinct()
                        .toList());
    }

    private String sentence() {
        Contest.Runner winner = race.winner();
        String finish = " the target of " + Numbers.brief(race.target(), 4) + ", at a cost of "
                + Numbers.whole((long) story.costToTarget(winner)) + ". " + afterwards(winner);
        if (race.runners().size() == 1) {
            return RaceStory.name(winner) + " runs alone, so it both sets and reaches" + finish;
        }
        boolean tied = race.runners().stream()
                        .filter(runner -> story.costToTarget(runner) == story.costToTarget(winner))
                        .count()
                > 1;
        return RaceStory.name(winner) + (tied ? " ties for first to" : " is first to") + finish + " " + stragglers();
    }

    private String stragglers() {
        List<String> failed = race.runners().stream()
                .filter(runner -> runner.costTo(race.target()).isEmpty())
                .map(RaceStory::name)
                .toList();
        if (failed.isEmpty()) {
            return (race.runners().size() == 2 ? "Both" : "They all") + " reach the target.";
        }
        return Words.list(failed) + (failed.size() == 1 ? " never reaches" : " never reach") + " the target.";
    }

    /** How a runner's own search ends, and on what kind of ground. */
    private String afterwards(Contest.Runner runner) {
        String ending = switch (runner.search().outcome()) {
            case CONVERGED -> verdict(runner) == Verdict.MINIMUM ? "It converges" : "Its stopping test passes";
            case STALLED -> "It later stalls";
            case LIMIT -> "It later runs out of evaluations";
            case UNBOUNDED -> "It gives up below −10³⁰";
            case UNDEFINED -> "It later meets an undefined value";
        };
        return ending + ", and its best point is " + verdict(runner).phrase() + ".";
    }

    private Verdict verdict(Contest.Runner runner) {
        return Objects.requireNonNull(verdicts.get(runner.method()));
    }

    private Table runs() {
        Table.Builder<Contest.Runner> table = Table.of(race.runners())
                .text("Method", RaceStory::name)
                .number("Cost to target", story::costToTarget)
                .whole("Whole cost", Contest.Runner::cost)
                .text("Outcome", runner -> Words.key(runner.search().outcome()))
                .significant("Lowest value", 5, runner -> runner.search().best().value());
        return problem.withPoint(table, runner -> runner.search().best())
                .text("Verdict", runner -> Words.key(verdict(runner)))
                .build();
    }
}
