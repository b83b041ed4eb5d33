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
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a reader sees of all the counts. The steps follow one of them, whose figure leads.
 *
 * @param sequential null if there are too many candidates for that count
 */
record RulesReport(
        CountingRulesLesson.Result result,
        @Nullable SequentialStory sequential,
        TransferStory transfers,
        PairsStory pairs,
        BallotEdits edits) {
    private record Rule(String name, String inSentence, List<List<String>> order) {}

    Report report(Followed asked, Handoff onward) {
        Followed followed = asked == Followed.SEQUENTIAL && sequential == null ? Followed.TRANSFERABLE : asked;
        Figure flow = new VoteFlow(transfers, followed == Followed.TRANSFERABLE).figure();
        Figure locks = pairs.figure(followed == Followed.PAIRS);
        List<Figure> figures = new ArrayList<>(List.of(compared()));
        if (sequential != null) {
            figures.add(0, sequential.places());
        }
        Report report;
        if (sequential != null && followed == Followed.SEQUENTIAL) {
            Map<String, List<String>> firsts = new LinkedHashMap<>();
            rules().forEach(rule -> firsts.put(rule.name(), rule.order().get(0)));
            figures.addAll(0, sequential.figures(edits, firsts));
            figures.addAll(List.of(flow, locks));
            // A file that states its seats is most likely of an election by the transferable vote.
            String ward = edits.file().seats().isPresent() ? transfers.sentence() + " " : "";
            report = Report.of(
                    ward + firsts() + " " + sequential.sentence(),
                    sequential.headlines(winners()),
                    figures,
                    sequential.steps());
        } else if (followed == Followed.PAIRS) {
            figures.addAll(0, List.of(locks, flow));
            report = Report.of(pairs.sentence() + " " + firsts(), pairs.headlines(), figures, pairs.steps());
        } else {
            figures.addAll(0, List.of(flow, locks));
            report =
                    Report.of(transfers.sentence() + " " + firsts(), transfers.headlines(), figures, transfers.steps());
        }
        return report.handingOff(List.of(onward));
    }

    private long winners() {
        return rules().stream()
                .flatMap(rule -> rule.order().get(0).stream())
                .distinct()
                .count();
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

    private String firsts() {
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
        String doubt = sequential == null
                ? result.runoffTied()
                        ? " The runoff broke a tie by the order of the names, which may have changed its winner."
                        : ""
                : sequential.runoffRestsOnNames()
                        ? " The runoff’s winner comes from breaking a tie by the order of the names."
                        : "";
        return "First: " + firsts + "." + doubt;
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
                    if (place <= edits.seats()) {
                        boolean fits = place + group.size() - 1 <= edits.seats();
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
                .withHandles(withdrawals(grid, rules.size() + 1))
                .withHandles(edits.returns());
    }

    private List<Handle> withdrawals(Grid grid, int column) {
        return IntStream.range(0, result.candidates().size())
                .mapToObj(row -> edits.withdrawal(row, grid.middleOf(row, column)))
                .flatMap(Optional::stream)
                .toList();
    }
}
