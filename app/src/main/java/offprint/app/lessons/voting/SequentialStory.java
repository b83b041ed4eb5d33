package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Tally;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Fractions;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** What a reader sees of the sequential count. The steps follow one count round by round, and the last sums up. */
record SequentialStory(Chances chances, long voters, long outcomes, List<Chances.Round> rounds) {
    static SequentialStory of(Chances chances, long voters) {
        return new SequentialStory(chances, voters, chances.count().pathCount(chances.seats()), chances.oneCount());
    }

    String sentence() {
        return "The sequential count "
                + (outcomes == 1
                        ? "elects "
                                + Words.list(chances.namesOf(chances.count()
                                        .paths(chances.seats())
                                        .get(0)
                                        .placed()))
                        : "has " + Words.count(outcomes, "outcome"))
                + ".";
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>(
                List.of(ElectionReport.beforeTheCount(voters, chances.names().size(), chances.seats())));
        rounds.forEach(round -> steps.add(step(round)));
        steps.add(Step.of(
                        outcomes == 1
                                ? "However any coins fall, the result is the same, so the tree has one branch."
                                : "That was one of " + Words.count(outcomes, "outcome")
                                        + ". Multiply along a branch for its chance, and add up the branches for each candidate’s chance of a seat.")
                .in("add-chances"));
        return steps;
    }

    /** The winners are those of the fixed rules. */
    List<Headline> headlines(long winners) {
        int size = chances.names().size();
        long hopeful = IntStream.range(0, size)
                .filter(candidate -> chances.ofASeat(candidate).signum() > 0)
                .count();
        return List.of(
                Headline.whole("Voters", voters),
                Headline.whole("Different winners", winners),
                Headline.whole("Outcomes by lot", outcomes),
                Headline.of("Could be seated", (double) hopeful, hopeful + " of " + size));
    }

    /** The figures that move with the steps. The firsts are the winners of each fixed rule, under its name. */
    List<Figure> figures(BallotEdits edits, Map<String, List<String>> firsts) {
        List<Figure> figures =
                new ArrayList<>(List.of(new ChanceTree(chances, rounds).figure().asEmblem()));
        BallotPapers.of(edits)
                .ifPresent(papers ->
                        figures.add(papers.isRoomy() ? 0 : 1, new RoundsOnPapers(papers, rounds, firsts).figure()));
        return figures;
    }

    private Step step(Chances.Round round) {
        Tally tally = round.tally();
        Step step = Step.of(describe(round))
                .with("inPlay", Words.list(chances.namesOf(tally.inPlay().members())))
                .soFar(
                        Headline.whole("Voters", voters),
                        Headline.whole("Still in the count", tally.inPlay().size()));
        String leaver = chances.names().get(round.leaver());
        return round.wins()
                ? step.in("majority-wins").with("winner", leaver)
                : step.in("drop-lowest").with("dropped", leaver);
    }

    /** The sequential count is the runoff with its ties drawn by lot, so it shows whether any other way had another winner. */
    boolean runoffRestsOnNames() {
        return chances.byPlace().stream()
                        .filter(places -> places.get(0).signum() > 0)
                        .count()
                > 1;
    }

    private String describe(Chances.Round round) {
        Tally tally = round.tally();
        String name = chances.names().get(round.leaver());
        boolean single = chances.seats() == 1;
        String place = single ? "" : "Place " + (round.placed().size() + 1) + ": ";
        String takes = single ? "wins." : "takes it.";
        String votes = Fractions.brief(tally.votes(round.leaver()));
        if (round.wins()) {
            return place
                    + name
                    + (tally.inPlay().size() == 1
                            ? " is alone in play, and " + takes
                            : " has " + votes + " of the " + Fractions.brief(tally.total())
                                    + " votes. That is more than half, so " + name + " " + takes);
        }
        List<String> lowest = chances.namesOf(tally.lowest());
        return (single ? "Nobody" : place + "nobody") + " has more than half of the votes. "
                + (lowest.size() == 1
                        ? name + " is lowest, on " + votes + ", and is dropped."
                        : Words.list(lowest) + " tie for lowest, on " + votes + ". Suppose that the lot, 1 chance in "
                                + lowest.size() + ", drops " + name + ".");
    }

    Figure places() {
        List<String> names = chances.names();
        List<String> cells = chances.byPlace().stream()
                .flatMap(List::stream)
                .map(Fractions::rough)
                .toList();
        Grid grid = new Grid(
                names,
                IntStream.rangeClosed(1, names.size()).mapToObj(Numbers::whole).toList(),
                cells.stream().mapToInt(String::length).max().orElseThrow());
        Table.Builder<Integer> data = Table.ofRows(names.size()).text("Candidate", names::get);
        IntStream.range(0, names.size()).forEach(place -> {
            data.exact(
                    "Place " + (place + 1),
                    row -> Fractions.exact(chances.byPlace().get(row).get(place)));
            for (int row = 0; row < names.size(); row++) {
                double chance = chances.byPlace().get(row).get(place).doubleValue();
                for (double least : List.of(0.0, 0.2, 0.45)) {
                    if (chance > least) {
                        grid.paint(row, place, place, Style.TINT, Role.BLUE, During.ALWAYS);
                    }
                }
                grid.write(
                        row,
                        place,
                        chance == 0 ? "·" : cells.get(row * names.size() + place),
                        chance == 1,
                        During.ALWAYS);
            }
        });
        return new Figure(
                "places",
                "Chance of each place",
                "The chance that the sequential count puts the row’s candidate in the column’s place, if it goes on to the last. The stronger the shade, the likelier; a dot is impossible.",
                grid.draw(),
                data.build());
    }
}
