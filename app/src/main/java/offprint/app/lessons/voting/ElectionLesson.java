package offprint.app.lessons.voting;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.HillCount;
import offprint.app.lesson.Field;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;

/** Hill's Algorithm 88. */
@AutoService(Lesson.class)
public final class ElectionLesson implements Lesson {

    private static final BallotFields FIELDS = new BallotFields();

    record Result(
            List<String> candidates,
            long voters,
            int seats,
            List<List<Long>> prefer,
            List<Integer> wins,
            List<HillCount.Group> order,
            List<String> elected,
            List<String> undecided) {}

    @Override
    public String slug() {
        return BallotFields.ELECTION;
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
        int seats = FIELDS.seats(inputs);
        HillCount count = HillCount.of(election, seats);

        List<Integer> all =
                IntStream.range(0, election.candidates().size()).boxed().toList();
        Result result = new Result(
                election.candidates(),
                election.voters(),
                seats,
                all.stream()
                        .map(i -> all.stream()
                                .map(j -> count.fights().votes(i, j))
                                .toList())
                        .toList(),
                all.stream().map(count.fights()::wins).toList(),
                count.order(),
                count.elected(),
                count.undecided());
        List<Handoff> onward =
                List.of(FIELDS.carry(inputs, BallotFields.COUNTING_RULES, "Count these ballots by other rules"));
        return new Outcome(
                result,
                List.of(),
                () -> new ElectionReport(result, count.fights())
                        .report(FIELDS.edits(inputs))
                        .handingOff(onward));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return FightsDrill.of(FIELDS.election(inputs));
    }
}
