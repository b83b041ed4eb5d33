package offprint.app.lessons.voting;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.HillCount;
import offprint.algorithms.voting.LargeRunoff;
import offprint.algorithms.voting.RankedPairs;
import offprint.algorithms.voting.Rules;
import offprint.algorithms.voting.Tally;
import offprint.algorithms.voting.Teller;
import offprint.algorithms.voting.TransferableVote;
import offprint.app.input.Reading;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Fractions;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Hill's Note on Algorithms 78 and 88. */
@AutoService(Lesson.class)
public final class CountingRulesLesson implements Lesson {
    static final int MOST_OUTCOMES = 500;

    static final String LOTS = "lots";
    private static final BallotFields FIELDS = new BallotFields();

    private static final Field<Followed> FOLLOW = Fields.choice(
                    "follow", "Step through", Followed.class, "Sequential count", "Transferable vote", "Ranked pairs")
            .help("Every rule is counted. This chooses the one that the player shows.")
            .byDefault("sequential")
            .build();

    private static final Field<List<String>> DRAWN = Fields.<List<String>>text(
                    LOTS,
                    "Lots",
                    (text, others) -> Reading.of(FIELDS.file(others).named(text)))
            .help("If the transferable vote needs lots, the name that each falls on, with commas between.")
            .limit("names of candidates")
            .tiedToData()
            .build();

    record Orders(
            List<List<String>> hill,
            List<List<String>> plurality,
            List<List<String>> borda,
            List<List<String>> runoff,
            List<List<String>> schulze,
            List<List<String>> rankedPairs) {}

    record Elected(List<String> names, String chance) {}

    /** The three keys of the sequential count are null if there are too many candidates for it. */
    record Result(
            List<String> candidates,
            long voters,
            List<String> firstVotes,
            List<Double> bordaPoints,
            Orders orders,
            boolean runoffTied,
            @Nullable List<List<String>> placeChances,
            @Nullable Long outcomeCount,
            @Nullable List<Elected> outcomes,
            TransferStory.Result stv) {}

    @Override
    public String slug() {
        return BallotFields.COUNTING_RULES;
    }

    @Override
    public List<Field<?>> fields() {
        return Stream.concat(FIELDS.all().stream(), Stream.of(FOLLOW, DRAWN)).toList();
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
        Chances chances = names.size() <= Teller.MOST_CANDIDATES ? Chances.of(election, seats) : null;
        HillCount hill = HillCount.of(election, seats);
        List<Integer> lots = inputs.get(DRAWN).stream().map(names::indexOf).toList();
        TransferStory transfers =
                new TransferStory(names, seats, election.voters(), TransferableVote.of(election, seats, lots));
        PairsStory pairs = new PairsStory(names, election.voters(), RankedPairs.of(names.size(), hill.fights()));
        Result result = result(election, hill, chances, transfers, pairs);

        List<String> notes = new ArrayList<>(FIELDS.seatNotes(inputs));
        if (chances == null) {
            notes.add(
                    "The chances of the sequential count are not worked out for more than " + Teller.MOST_CANDIDATES
                            + " candidates, because each further one doubles the number of tallies. The other rules are counted in full.");
        }
        notes.addAll(transfers.notes());
        notes.addAll(pairs.notes());
        Handoff onward = FIELDS.carry(inputs, BallotFields.ELECTION, "See the straight fights");
        return new Outcome(result, notes, () -> {
            SequentialStory sequential = chances == null ? null : SequentialStory.of(chances, election.voters());
            return new RulesReport(result, sequential, transfers, pairs, FIELDS.edits(inputs))
                    .report(inputs.get(FOLLOW), onward);
        });
    }

    private static Result result(
            Election election, HillCount hill, @Nullable Chances chances, TransferStory transfers, PairsStory pairs) {
        List<String> names = election.candidates();
        List<BigFraction> firstVotes;
        Rules.Runoff runoff;
        if (chances == null) {
            LargeRunoff large = LargeRunoff.of(election);
            firstVotes = large.firstVotes();
            runoff = large.runoff();
        } else {
            Tally first = chances.teller().tally(chances.teller().everyone());
            firstVotes = first.inPlay().members().stream().map(first::votes).toList();
            runoff = Rules.runoff(chances.teller());
        }
        List<Double> points = Rules.bordaPoints(election, hill.fights());
        Function<List<List<Integer>>, List<List<String>>> named = order -> order.stream()
                .map(group -> group.stream().map(names::get).toList())
                .toList();
        Orders orders = new Orders(
                hill.order().stream().map(HillCount.Group::names).toList(),
                named.apply(Rules.byScore(firstVotes)),
                named.apply(Rules.byScore(points)),
                named.apply(runoff.order()),
                named.apply(Rules.schulze(names.size(), hill.fights())),
                named.apply(pairs.ranking().order()));
        return new Result(
                names,
                election.voters(),
                exact(firstVotes),
                points,
                orders,
                runoff.tied(),
                chances == null
                        ? null
                        : chances.byPlace().stream()
                                .map(CountingRulesLesson::exact)
                                .toList(),
                chances == null ? null : chances.count().pathCount(chances.seats()),
                chances == null ? null : outcomes(chances),
                transfers.result());
    }

    /** Empty if there are too many to list. */
    private static List<Elected> outcomes(Chances chances) {
        return chances.count().pathCount(chances.seats()) > MOST_OUTCOMES
                ? List.of()
                : chances.count().paths(chances.seats()).stream()
                        .map(path -> new Elected(chances.namesOf(path.placed()), Fractions.exact(path.chance())))
                        .toList();
    }

    private static List<String> exact(List<BigFraction> values) {
        return values.stream().map(Fractions::exact).toList();
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return RunoffDrill.of(FIELDS.election(inputs));
    }
}
