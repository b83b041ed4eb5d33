package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.Election;
import offprint.app.input.InputException;
import offprint.app.input.voting.BallotFile;
import offprint.app.input.voting.BallotWriter;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Spot;
import offprint.app.wording.Words;

/**
 * The changes that a reader can make to an election from a figure. Each gives the new texts of some fields.
 *
 * @param file as read, so that a candidate who has withdrawn keeps a place on every ballot
 * @param standing the election that was counted
 */
record BallotEdits(BallotFile file, Election standing, int seats) {
    /** Withdrawals are offered for no more candidates than this. */
    private static final int MOST_WITHDRAWABLE = 12;

    /** A button that withdraws a candidate, unless only two are left. */
    Optional<Handle> withdrawal(int candidate, Spot at) {
        int size = standing.candidates().size();
        String name = standing.candidates().get(candidate);
        return size <= 2 || size > MOST_WITHDRAWABLE
                ? Optional.empty()
                : Optional.of(Handle.button("Withdraw " + name, "×", at.x(), at.y(), () -> without(name)));
    }

    /** Buttons that bring back up to three of those who have withdrawn. Any whom the file itself withdrew stay out. */
    List<Handle> returns() {
        List<String> absent = absent();
        List<String> free =
                absent.stream().filter(name -> !file.withdrawn().contains(name)).toList();
        return free.stream()
                .skip(Math.max(0, free.size() - 3))
                .map(name -> Handle.tool(
                        "Bring back " + Words.shorten(name, 12),
                        () -> withdrawing(absent.stream()
                                .filter(other -> !other.equals(name))
                                .toList())))
                .toList();
    }

    boolean canRewrite() {
        return BallotWriter.canWrite(file.election());
    }

    /** Adds voters to a group or takes them away. A group that is left with none goes. */
    Map<String, String> resized(int group, int change) {
        List<Ballot> ballots = new ArrayList<>(file.election().ballots());
        Ballot old = ballots.remove(group);
        if (old.weight() + change > 0) {
            ballots.add(group, new Ballot(old.weight() + change, old.ranks()));
        }
        if (ballots.isEmpty()) {
            throw new InputException("An election needs at least one voter.");
        }
        return casting(ballots);
    }

    /** Moves a name on a group's ballot from one line to another. Those between close up, and any tie stays on its lines. */
    Map<String, String> reordered(int group, int from, int to) {
        List<String> everyone = file.election().candidates();
        List<Integer> before = BallotWriter.tiers(standing.ballots().get(group)).stream()
                .flatMap(List::stream)
                .map(candidate -> everyone.indexOf(standing.candidates().get(candidate)))
                .toList();
        if (to < 0 || to >= before.size()) {
            throw new InputException("Drop a name on another name of the same ballot.");
        }
        List<Integer> after = new ArrayList<>(before);
        after.add(to, after.remove(from));
        List<Ballot> ballots = new ArrayList<>(file.election().ballots());
        Ballot old = ballots.get(group);
        List<Integer> ranks = new ArrayList<>(old.ranks());
        for (int line = 0; line < before.size(); line++) {
            ranks.set(after.get(line), old.ranks().get(before.get(line)));
        }
        ballots.set(group, new Ballot(old.weight(), ranks));
        return casting(ballots);
    }

    /** If every candidate had a seat, a seat goes too. */
    private Map<String, String> without(String name) {
        Map<String, String> texts = new HashMap<>(
                withdrawing(Stream.concat(absent().stream(), Stream.of(name)).toList()));
        if (seats == standing.candidates().size()) {
            texts.put(BallotFields.SEATS, String.valueOf(seats - 1));
        }
        return texts;
    }

    private List<String> absent() {
        return file.election().candidates().stream()
                .filter(name -> !standing.candidates().contains(name))
                .toList();
    }

    private static Map<String, String> withdrawing(List<String> names) {
        return Map.of(BallotFields.WITHDRAW, String.join(", ", names));
    }

    /** Typed rankings cannot state seats or withdrawals, so any that the file stated move to their own fields. */
    private Map<String, String> casting(List<Ballot> ballots) {
        Map<String, String> texts = new HashMap<>(withdrawing(absent()));
        texts.put(
                BallotFields.BALLOTS,
                BallotWriter.write(new Election(file.election().candidates(), ballots)));
        if (file.seats().isPresent()) {
            texts.put(BallotFields.SEATS, String.valueOf(seats));
        }
        return texts;
    }
}
