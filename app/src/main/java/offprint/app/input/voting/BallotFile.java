package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import offprint.algorithms.voting.Election;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.wording.Words;

/**
 * What a text of ballots holds.
 *
 * @param election with every candidate that the text names
 * @param withdrawn those whom the text itself withdraws
 * @param seats the number of seats, if the format states one
 */
public record BallotFile(Election election, Set<String> withdrawn, OptionalInt seats) {
    /** Lines of ballots, each of which may stand for many voters. */
    public static final int MOST_LINES = 20_000;

    /** Reads a grid, PrefLib, BLT, Hill's lines, or failing those typed rankings. */
    public static Reading<BallotFile> read(String text, ColumnChoice columns, int mostCandidates) {
        BallotBox box = new BallotBox(mostCandidates, MOST_LINES);
        Optional<Layout> grid = grid(text, columns);
        if (grid.isPresent()) {
            return GridFormat.read(grid.get(), columns, box);
        }
        List<Line> lines = Line.content(text);
        if (PrefLibFormat.fits(text)) {
            PrefLibFormat.read(text, box);
            return box.close("PrefLib");
        }
        if (BltFormat.fits(lines)) {
            BltFormat.read(lines, box);
            return box.close("BLT");
        }
        TypedFormat.refuseAbif(lines);
        List<Line> ballots = TypedFormat.readDeclaration(lines, box);
        if (HillFormat.fits(ballots, box)) {
            HillFormat.read(ballots, box);
            return box.close("Hill’s data lines");
        }
        TypedFormat.read(ballots, box);
        return box.close("typed rankings");
    }

    /** The text as a grid, if that is its format. */
    static Optional<Layout> grid(String text, ColumnChoice columns) {
        return isGrid(text) ? GridLayout.find(text, columns) : Optional.empty();
    }

    private static boolean isGrid(String text) {
        List<Line> lines = Line.content(text);
        return GridLayout.fits(lines)
                && !PrefLibFormat.fits(text)
                && !BltFormat.fits(lines)
                && !TypedFormat.startsWithDeclaration(lines);
    }

    /** The election without the candidates named in a list with commas, nor those whom the text withdraws. */
    public Election standing(String names) {
        Set<String> gone = new HashSet<>(withdrawn);
        gone.addAll(named(names));
        if (election.candidates().size() - gone.size() < 2) {
            throw new InputException("At least two candidates must remain. Withdraw fewer.");
        }
        return election.without(gone);
    }

    /** The candidates in a list with commas, in its order. */
    public List<String> named(String names) {
        List<String> found = new ArrayList<>();
        String pending = "";
        for (String piece : names.split(",", -1)) {
            // A name may itself hold a comma, so a piece that is nobody waits for the next.
            pending = pending.isBlank() ? piece : pending + "," + piece;
            if (pending.length() > 2 * BallotBox.LONGEST_NAME) {
                break;
            }
            Optional<String> candidate = find(pending);
            if (candidate.isPresent()) {
                found.add(candidate.get());
                pending = "";
            }
        }
        if (!pending.isBlank()) {
            throw new InputException("Nobody is called " + Words.quote(pending.split(",", -1)[0].strip())
                    + ". The candidates are " + Words.list(election.candidates()) + ".");
        }
        return found;
    }

    private Optional<String> find(String name) {
        String key = BallotBox.key(Line.trim(name));
        return election.candidates().stream()
                .filter(candidate -> BallotBox.key(candidate).equals(key))
                .findFirst();
    }
}
