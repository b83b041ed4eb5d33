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

/** The fields that both voting lessons have.  */
final class BallotFields {
    static final String ELECTION = "election";
    static final String COUNTING_RULES = "counting-rules";
    static final String BALLOTS = "ballots";
    static final String WITHDRAW = "withdraw";
    static final String SEATS = "seats";

    private static final int MOST_CANDIDATES = 50;

    private final Field<BallotFile> ballots;
    private final Field<Election> standing;
    private final Field<Integer> seats;

    /** What is kept of a grid depends on which of its columns the reader has chosen. */
    private static final class VotesOnly implements Field.Scrubber {
        @Override
        public Reading<String> scrub(String text) {
            return scrub(text, "");
        }

        @Override
        public Reading<String> scrub(String text, String columns) {
            return Anonymiser.scrub(text, columns);
        }
    }

    BallotFields() {
        ballots = Fields.<BallotFile>table(
                        BALLOTS,
                        "Ballots",
                        11,
                        (text, columns, others) -> BallotFile.read(text, columns, MOST_CANDIDATES))
                .help("One to a line, like 12: Ann > Bob = Cy. Or drop a BLT, PrefLib or CSV file.")
                .limit("20,000 lines and " + MOST_CANDIDATES + " candidates")
                .byDefaultFile("twenty-ballots.txt")
                .scrubbedBy(new VotesOnly())
                .build();
        standing = Fields.<Election>text(
                        WITHDRAW,
                        "Withdraw",
                        (text, others) -> Reading.of(file(others).standing(text)))
                .help("Names to strike out, with commas between.")
                .limit("two candidates must remain")
                .tiedToData()
                .build();
        seats = Fields.whole(SEATS, "Seats", this::readSeats)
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
        return inputs.get(ballots);
    }

    Election election(Inputs inputs) {
        return inputs.get(standing);
    }

    int seats(Inputs inputs) {
        return inputs.get(seats);
    }

    /** Says so if the number of seats that was typed is not the file's own. */
    List<String> seatNotes(Inputs inputs) {
        int stated = file(inputs).seats().orElse(seats(inputs));
        return stated == seats(inputs)
                ? List.of()
                : List.of("The file asks for " + Words.count(stated, "seat") + ", but this count fills " + seats(inputs)
                        + ". Clear Seats to use the file’s number.");
    }

    BallotEdits edits(Inputs inputs) {
        return new BallotEdits(file(inputs), election(inputs), seats(inputs));
    }

    /** Opens the other lesson with these ballots, seats and withdrawals. */
    Handoff carry(Inputs inputs, String slug, String label) {
        Map<String, String> texts = Map.of(
                ballots.name(),
                inputs.text(ballots),
                "columns",
                inputs.columnsText(ballots),
                seats.name(),
                String.valueOf(seats(inputs)),
                standing.name(),
                inputs.text(standing));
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
