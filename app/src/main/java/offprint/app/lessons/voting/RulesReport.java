package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.voting.Tally;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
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

/** What a reader sees of six counts. The steps follow one sequential count round by round, and the last sums up. */
record RulesReport(CountingRulesLesson.Result result, Chances chances, BallotEdits edits) {
    private record Rule(String name, String inSentence, List<List<String>> order) {}

    Report report(Handoff onward) {
        List<Chances.Round> rounds = chances.oneCount();
        List<Step> steps = new ArrayList<>(List.of(ElectionReport.beforeTheCount(
                result.voters(), result.candidates().size(), chances.seats())));
        rounds.forEach(round -> steps.add(step(round)));
        steps.add(Step.of(
                        result.outcomeCount() == 1
                                ? "However any coins fall, the result is the same, so the tree has one branch."
                                : "That was one of " + Words.count(result.outcomeCount(), "outcome")
                                        + ". Multiply along a branch for its chance, and add up the branches for each candidate’s chance of a seat.")
                .in("add-chances"));
        long winners = rules().stream()
                .flatMap(rule -> rule.order().get(0).stream())
                .distinct()
                .count();
        long hopeful = IntStream.range(0, result.candidates().size())
                .filter(candidate -> chances.ofASeat(candidate).signum() > 0)
                .count();
        List<Headline> headlines = List.of(
                Headline.whole("Voters", result.voters()),
                Headline.whole("Different winners", winners),
                Headline.whole("Outcomes by lot", result.outcomeCount()),
                Headline.of(
                        "Could be seated",
                        (double) hopeful,
                        hopeful + " of " + result.candidates().size()));
        List<Figure> figures =
                new ArrayList<>(List.of(new ChanceTree(chances, rounds).figure().asEmblem(), places(), compared()));
        Map<String, List<String>> firsts = new LinkedHashMap<>();
        rules().forEach(rule -> firsts.put(rule.name(), rule.order().get(0)));
        BallotPapers.of(edits)
                .ifPresent(papers ->
                        figures.add(papers.isRoomy() ? 0 : 1, new RoundsOnPapers(papers, rounds, firsts).figure()));
        return Report.of(sentence(), headlines, figures, steps).handingOff(List.of(onward));
    }

    private Step step(Chances.Round round) {
        Tally tally = round.tally();
        Step step = Step.of(describe(round))
                .with("inPlay", Words.list(chances.namesOf(tally.inPlay().members())))
                .soFar(
                        Headline.whole("Voters", result.voters()),
                        Headline.whole("Still in the count", tally.inPlay().size()));
        String leaver = result.candidates().get(round.leaver());
        return round.wins()
                ? step.in("majority-wins").with("winner", leaver)
                : step.in("drop-lowest").with("dropped", leaver);
    }

    private List<Rule> rules() {
        CountingRulesLesson.Orders orders = result.orders();
        return List.of(
                new Rule("Hill", "Hill", orders.hill()),
                new Rule("Plurality", "plurality", orders.plurality()),
                new Rule("Borda", "Borda", orders.borda()),
                new Rule("Runoff", "runoff", orders.runoff()),
                new Rule("Schulze", "Schulze", orders.schulze()));
    }

    private String sentence() {
        Map<List<String>, List<String>> byWinners = new LinkedHashMap<>();
        rules().forEach(rule -> byWinners
                .computeIfAbsent(rule.order().get(0), unseen -> new ArrayList<>())
                .add(rule.inSentence()));
        String firsts = byWinners.entrySet().stream()
                .map(first -> (first.getKey().size() == 1
                                ? first.getKey().get(0)
                                : "a tie of " + first.getKey().size()) + " by "
                        + (byWinners.size() == 1 ? "all five fixed rules" : Words.list(first.getValue())))
                .collect(Collectors.joining("; "));
        return "First: " + firsts + "."
                + (runoffRestsOnNames()
                        ? " The runoff’s winner comes from breaking a tie by the order of the names."
                        : "")
                + " The sequential count "
                + (result.outcomeCount() == 1
                        ? "elects " + Words.list(result.outcomes().get(0).names())
                        : "has " + Words.count(result.outcomeCount(), "outcome"))
                + ".";
    }

    /** The sequential count is the runoff with its ties drawn by lot, so it shows whether any other way had another winner. */
    private boolean runoffRestsOnNames() {
        return chances.byPlace().stream()
                        .filter(places -> places.get(0).signum() > 0)
                        .count()
                > 1;
    }

    private String describe(Chances.Round round) {
        Tally tally = round.tally();
        String name = result.candidates().get(round.leaver());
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

    private Figure places() {
        List<String> names = result.candidates();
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
                    row -> result.placeChances().get(row).get(place));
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

    private Figure compared() {
        List<String> names = result.candidates();
        List<Rule> rules = rules();
        Grid grid = new Grid(
                names,
                Stream.concat(rules.stream().map(Rule::name), Stream.of("Points", "Withdraw"))
                        .toList(),
                "Withdraw".length());
        for (int row = 0; row < names.size(); row++) {
            grid.write(row, rules.size(), Numbers.brief(result.bordaPoints().get(row)), false, During.ALWAYS);
        }
        Table.Builder<Integer> data = Table.ofRows(names.size()).text("Candidate", names::get);
        for (int column = 0; column < rules.size(); column++) {
            Map<String, Integer> places = new HashMap<>();
            for (List<String> group : rules.get(column).order()) {
                int place = places.size() + 1;
                for (String name : group) {
                    places.put(name, place);
                    int row = names.indexOf(name);
                    if (place <= chances.seats()) {
                        boolean fits = place + group.size() - 1 <= chances.seats();
                        grid.paint(
                                row,
                                column,
                                column,
                                fits ? Style.BOX : Style.DASHED,
                                fits ? Role.GREEN : Role.PURPLE,
                                During.ALWAYS);
                    }
                    grid.write(row, column, place + (group.size() > 1 ? "=" : ""), place == 1, During.ALWAYS);
                }
            }
            data.whole(rules.get(column).name(), row -> places.getOrDefault(names.get(row), 0));
        }
        return new Figure(
                        "rules",
                        "Five rules",
                        "Each candidate’s place by each fixed rule, and Borda’s points; = marks a tie. A shaded box is a seat, and a dashed one a tie for a seat."
                                + (result.runoffTied()
                                        ? " The runoff met a tie for lowest, and dropped the later name."
                                        : ""),
                        grid.draw(),
                        data.exact("First votes", result.firstVotes()::get)
                                .number("Borda points", result.bordaPoints()::get)
                                .build())
                .withHandles(IntStream.range(0, names.size())
                        .mapToObj(row -> edits.withdrawal(row, grid.middleOf(row, rules.size() + 1)))
                        .flatMap(Optional::stream)
                        .toList())
                .withHandles(edits.returns());
    }
}
