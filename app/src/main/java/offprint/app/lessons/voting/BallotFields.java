package offprint.app.lessons.voting;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import offprint.algorithms.voting.Election;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.voting.Anonymiser;
import offprint.app.input.voting.BallotFile;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Inputs;
import offprint.app.wording.Words;

/** The fields that both voting lessons have. They differ only in how many candidates they allow. */
final class BallotFields {
    static final String ELECTION = "election";
    static final String COUNTING_RULES = "counting-rules";

    private final Field<Typed<BallotFile>> ballots;
    private final Field<Typed<Election>> standing;
    private final Field<Integer> seats;

    /** A value with the text that it came from, which a hand-off carries on. */
    private record Typed<T>(String text, T value) {}

    BallotFields(int mostCandidates) {
        ballots = Fields.<Typed<BallotFile>>table(
                        "ballots",
                        "Ballots",
                        11,
                        (text, columns, others) ->
                                BallotFile.read(text, mostCandidates).map(file -> new Typed<>(text, file)))
                .help("One to a line, like 12: Ann > Bob = Cy. Or drop a BLT, PrefLib or CSV file.")
                .limit("20,000 lines and " + mostCandidates + " candidates")
                .byDefaultFile("twenty-ballots.txt")
                .scrubbedBy(Anonymiser::scrub)
                .build();
        standing = Fields.<Typed<Election>>text(
                        "withdraw",
                        "Withdraw",
                        (text, others) ->
                                Reading.of(new Typed<>(text, file(others).standing(text))))
                .help("Names to strike out, with commas between.")
                .limit("two candidates must remain")
                .tiedToData()
                .build();
        seats = Fields.whole("seats", "Seats", this::readSeats)
                .help("If blank, a BLT file’s own number, or else 1.")
                .limit("1 to the candidates standing")
                .tiedToData()
                .build();
    }

    List<Field<?>> all() {
        return List.of(ballots, seats, standing);
    }

    /** As read, before anyone withdraws. */
    BallotFile file(Inputs inputs) {
        return inputs.get(ballots).value();
    }

    Election election(Inputs inputs) {
        return inputs.get(standing).value();
    }

    int seats(Inputs inputs) {
        return inputs.get(seats);
    }

    /** Opens the other lesson with these ballots, seats and withdrawals. */
    Handoff carry(Inputs inputs, String slug, String label) {
        Map<String, String> texts = Map.of(
                ballots.name(), inputs.get(ballots).text(),
                seats.name(), String.valueOf(seats(inputs)),
                standing.name(), inputs.get(standing).text());
        return new Handoff(slug, label, () -> texts);
    }

    private Reading<Integer> readSeats(String text, Inputs others) {
        int most = election(others).candidates().size();
        OptionalInt stated = file(others).seats();
        if (!text.isBlank()) {
            int typed = Fields.wholeNumber(text, 1, most);
            return Reading.of(
                    typed,
                    stated.orElse(typed) == typed
                            ? ""
                            : Words.count(typed, "seat") + ", where the file asks for " + stated.getAsInt());
        }
        int wanted = stated.orElse(1);
        if (wanted < 1 || wanted > most) {
            throw new InputException("The file asks for " + Words.count(wanted, "seat") + ". Type a number from 1 to "
                    + most + " here.");
        }
        return Reading.of(wanted, stated.isPresent() ? Words.count(wanted, "seat") + ", from the file" : "");
    }
}
