package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.voting.StraightFights;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The words of an election's report: its sentence, and one for each step. */
final class ElectionReport {
    /** With more candidates than this, a step settles all of one candidate's fights and not just one. */
    private static final int MOST_FOR_SINGLE_FIGHTS = 8;

    private final ElectionLesson.Result result;
    private final StraightFights fights;
    private final List<String> names;

    /** Two candidates, the earlier first, and the position of the player at which their fight is shown. */
    record Fight(int one, int other, int position) {}

    ElectionReport(ElectionLesson.Result result, StraightFights fights) {
        this.result = result;
        this.fights = fights;
        names = result.candidates();
    }

    /** The first position of the player, in both voting lessons. */
    static Step beforeTheCount(long voters, int candidates, int seats) {
        return Step.phase(Words.count(voters, "voter") + (voters == 1 ? " has" : " have") + " ranked " + candidates
                        + " candidates for " + Words.count(seats, "seat") + ". Nothing has been counted yet.")
                .soFar(Headline.whole("Voters", voters));
    }

    Report report(BallotEdits edits) {
        List<Fight> all = new ArrayList<>();
        for (int one = 0; one < names.size(); one++) {
            for (int other = one + 1; other < names.size(); other++) {
                all.add(new Fight(one, other, names.size() <= MOST_FOR_SINGLE_FIGHTS ? all.size() + 2 : one + 2));
            }
        }
        List<Step> steps = steps(all);
        long drawn = all.stream()
                .filter(fight -> fights.votes(fight.one(), fight.other()) == fights.votes(fight.other(), fight.one()))
                .count();
        List<Headline> headlines = List.of(
                Headline.whole("Voters", result.voters()),
                Headline.whole("Straight fights", all.size()),
                Headline.whole("Drawn", drawn),
                Headline.of(
                        "Seats filled",
                        result.elected().size(),
                        result.elected().size() + " of " + result.seats()));
        ElectionFigures pictures = new ElectionFigures(result, fights, all, steps.size());
        List<Figure> figures = new ArrayList<>(List.of(pictures.table(edits), pictures.ring(), pictures.bars()));
        BallotPapers.of(edits)
                .ifPresent(papers -> figures.add(
                        papers.isRoomy() ? 0 : 1, new FightsOnPapers(papers, result, fights, all).figure()));
        return Report.of(sentence(), headlines, figures, steps);
    }

    private List<Step> steps(List<Fight> all) {
        List<Step> steps = new ArrayList<>(List.of(beforeTheCount(result.voters(), names.size(), result.seats())));
        Headline voters = Headline.whole("Voters", result.voters());
        int settled = 0;
        for (List<Fight> together : all.stream()
                .collect(Collectors.groupingBy(Fight::position, TreeMap::new, Collectors.toList()))
                .values()) {
            settled += together.size();
            Fight first = together.get(0);
            Step step = together.size() == 1
                    ? Step.of(describe(first))
                            .with("prefer[i][j]", Numbers.whole(fights.votes(first.one(), first.other())))
                            .with("prefer[j][i]", Numbers.whole(fights.votes(first.other(), first.one())))
                    : Step.of(describeRow(first.one())).with("i", names.get(first.one()));
            steps.add(step.in("compare-pair")
                    .soFar(voters, Headline.text("Fights settled", settled + " of " + all.size())));
        }
        steps.add(Step.of("Count the fights that each has won; a draw scores nothing. The most is "
                        + Collections.max(result.wins()) + ".")
                .in("count-wins")
                .with(
                        "wins",
                        Words.list(result.wins().stream().map(String::valueOf).toList()))
                .soFar(voters, Headline.text("Fights settled", settled + " of " + all.size())));
        steps.add(Step.of("Fill the seats from the most wins down. "
                        + (result.undecided().isEmpty()
                                ? "No tie falls across the last seat."
                                : "A tie falls across the last seat."))
                .in("fill-seats")
                .with("seats", result.seats())
                .with("elected", result.elected().isEmpty() ? "nobody" : Words.list(result.elected())));
        return steps;
    }

    private String sentence() {
        List<String> elected = result.elected();
        String winners = Words.list(elected) + (elected.size() == 1 ? " is elected" : " are elected");
        if (result.undecided().isEmpty()) {
            int wins = winsOf(elected.get(0));
            String record = wins == names.size() - 1
                    ? "beats every rival"
                    : "wins " + wins + " of " + Words.count(names.size() - 1, "fight");
            return elected.size() == 1
                    ? winners + ", and " + record + "."
                    : winners + ". At the top, " + elected.get(0) + " " + record + ".";
        }
        int left = result.seats() - elected.size();
        return (elected.isEmpty() ? "Nobody is elected" : winners) + ". " + Words.list(result.undecided()) + " tie on "
                + Words.count(winsOf(result.undecided().get(0)), "win") + " each for the "
                + (left == 1 ? "seat" : left + " seats") + (elected.isEmpty() ? "." : " left.");
    }

    private String describe(Fight fight) {
        boolean reversed = fights.beats(fight.other(), fight.one());
        int first = reversed ? fight.other() : fight.one();
        int second = reversed ? fight.one() : fight.other();
        long votesFor = fights.votes(first, second);
        long against = fights.votes(second, first);
        long neither = result.voters() - votesFor - against;
        return Words.count(votesFor, "voter") + " put " + names.get(first) + " above " + names.get(second) + ", and "
                + Numbers.whole(against) + " the reverse"
                + (neither > 0 ? "; " + Numbers.whole(neither) + " had them equal. " : ". ")
                + (votesFor > against ? names.get(first) + " wins." : "It is a draw.");
    }

    private String describeRow(int candidate) {
        long won = IntStream.range(candidate + 1, names.size())
                .filter(rival -> fights.beats(candidate, rival))
                .count();
        return names.get(candidate) + " meets the " + Words.count(names.size() - candidate - 1, "candidate")
                + " further down, and beats " + won + ".";
    }

    private int winsOf(String name) {
        return result.wins().get(names.indexOf(name));
    }
}
