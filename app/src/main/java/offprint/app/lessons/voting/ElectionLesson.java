package offprint.app.lessons.voting;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.HillCount;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.ballots.BallotFile;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Words;

/** Hill's Algorithm 88. */
@AutoService(Lesson.class)
public final class ElectionLesson implements Lesson {
    private static final int MOST_CANDIDATES = 50;

    private static final Field<BallotFile> BALLOTS = Fields.<BallotFile>data(
                    "ballots", "Ballots", 11, (text, others) -> BallotFile.read(text, MOST_CANDIDATES))
            .help("One to a line, like 12: Ann > Bob = Cy. Or drop a BLT, PrefLib or CSV file.")
            .limit("20,000 lines and " + MOST_CANDIDATES + " candidates")
            .byDefaultFile("twenty-ballots.txt")
            .build();
    private static final Field<Election> STANDING = Fields.<Election>text(
                    "withdraw",
                    "Withdraw",
                    (text, others) -> Reading.of(others.get(BALLOTS).standing(text)))
            .help("Names to strike out, with commas between.")
            .limit("two candidates must remain")
            .tiedToData()
            .build();
    private static final Field<Integer> SEATS = Fields.number("seats", "Seats", ElectionLesson::seats)
            .help("If blank, a BLT file’s own number, or else 1.")
            .limit("1 to the candidates standing")
            .tiedToData()
            .build();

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
        return "election";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(BALLOTS, SEATS, STANDING);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Election election = inputs.get(STANDING);
        int seats = inputs.get(SEATS);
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
        return new Outcome(result, List.of(), () -> new ElectionReport(result, count.fights()).report());
    }

    private static Reading<Integer> seats(String text, Inputs others) {
        int standing = others.get(STANDING).candidates().size();
        OptionalInt stated = others.get(BALLOTS).seats();
        if (!text.isBlank()) {
            int typed = Fields.wholeNumber(text, 1, standing);
            return Reading.of(
                    typed,
                    stated.orElse(typed) == typed
                            ? ""
                            : Words.count(typed, "seat") + ", where the file asks for " + stated.getAsInt());
        }
        int seats = stated.orElse(1);
        if (seats < 1 || seats > standing) {
            throw new InputException("The file asks for " + Words.count(seats, "seat") + ". Type a number from 1 to "
                    + standing + " here.");
        }
        return Reading.of(seats, stated.isPresent() ? Words.count(seats, "seat") + ", from the file" : "");
    }
}
