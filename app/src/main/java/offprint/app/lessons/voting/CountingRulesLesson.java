package offprint.app.lessons.voting;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Function;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.HillCount;
import offprint.algorithms.voting.Rules;
import offprint.algorithms.voting.SequentialCount;
import offprint.algorithms.voting.Tally;
import offprint.algorithms.voting.Teller;
import offprint.app.lesson.Field;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Fractions;

/** Hill's Note on Algorithms 78 and 88. */
@AutoService(Lesson.class)
public final class CountingRulesLesson implements Lesson {
    static final int MOST_OUTCOMES = 500;

    private static final BallotFields FIELDS = new BallotFields(Teller.MOST_CANDIDATES);

    record Orders(
            List<List<String>> hill,
            List<List<String>> plurality,
            List<List<String>> borda,
            List<List<String>> runoff,
            List<List<String>> schulze) {}

    record Elected(List<String> names, String chance) {}

    record Result(
            List<String> candidates,
            long voters,
            List<String> firstVotes,
            List<Double> bordaPoints,
            Orders orders,
            boolean runoffTied,
            List<List<String>> placeChances,
            long outcomeCount,
            List<Elected> outcomes) {}

    @Override
    public String slug() {
        return BallotFields.COUNTING_RULES;
    }

    @Override
    public List<Field<?>> fields() {
        return FIELDS.all();
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Election election = FIELDS.election(inputs);
        List<String> names = election.candidates();
        int seats = FIELDS.seats(inputs);
        Teller teller = new Teller(election);
        SequentialCount count = new SequentialCount(teller);
        Chances chances = new Chances(names, seats, teller, count, count.placeChances());
        HillCount hill = HillCount.of(election, seats);
        List<Double> points = Rules.bordaPoints(election, hill.fights());
        Rules.Runoff runoff = Rules.runoff(teller);
        Tally first = teller.tally(teller.everyone());
        Function<List<List<Integer>>, List<List<String>>> named =
                order -> order.stream().map(chances::namesOf).toList();
        long outcomes = count.pathCount(seats);
        List<SequentialCount.Path> listed = outcomes <= MOST_OUTCOMES ? count.paths(seats) : List.of();
        Result result = new Result(
                names,
                election.voters(),
                teller.everyone().members().stream()
                        .map(first::votes)
                        .map(Fractions::exact)
                        .toList(),
                points,
                new Orders(
                        hill.order().stream().map(HillCount.Group::names).toList(),
                        named.apply(Rules.plurality(teller)),
                        named.apply(Rules.byScore(points)),
                        named.apply(runoff.order()),
                        named.apply(Rules.schulze(names.size(), hill.fights()))),
                runoff.tied(),
                chances.byPlace().stream()
                        .map(row -> row.stream().map(Fractions::exact).toList())
                        .toList(),
                outcomes,
                listed.stream()
                        .map(path -> new Elected(chances.namesOf(path.placed()), Fractions.exact(path.chance())))
                        .toList());
        Handoff onward = FIELDS.carry(inputs, BallotFields.ELECTION, "See the straight fights");
        return new Outcome(
                result, List.of(), () -> new RulesReport(result, chances, FIELDS.edits(inputs)).report(onward));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return RunoffDrill.of(FIELDS.election(inputs));
    }
}
