package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import offprint.algorithms.Cancellation;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.Election;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Collects names and ballots, and holds the rules that all the formats share. */
final class BallotBox {
    private static final long MOST_WEIGHT = 1_000_000_000;
    static final int LONGEST_NAME = 200;

    private final int mostCandidates;
    private final int mostBallots;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Integer> asWritten = new HashMap<>();
    private final Map<String, Integer> spellings = new HashMap<>();
    private final List<Ballot> ballots = new ArrayList<>();
    private final Map<Integer, String> respellings = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<Integer> withdrawn = new HashSet<>();
    private boolean declared;
    private OptionalInt seats = OptionalInt.empty();

    BallotBox(int mostCandidates, int mostBallots) {
        this.mostCandidates = mostCandidates;
        this.mostBallots = mostBallots;
    }

    /** Names that differ only in letter case have the same key. */
    static String key(String name) {
        return Words.shorten(name, LONGEST_NAME + 1).toLowerCase(Locale.ROOT);
    }

    static long weight(String typed, int line) {
        String text = typed.strip().matches("\\d{1,3}(?:,\\d{3}){1,3}")
                ? typed.strip().replace(",", "")
                : typed.strip();
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) < 1 || Long.parseLong(text) > MOST_WEIGHT) {
            throw new InputException(
                    line,
                    Words.quote(text) + " cannot be a number of voters. Use a whole number from 1 to "
                            + Numbers.whole(MOST_WEIGHT) + ".");
        }
        return Long.parseLong(text);
    }

    /** Adds a name to the fixed list of candidates. */
    int declare(String name, int line) {
        if (positions.containsKey(key(name))) {
            throw new InputException(
                    line, "Two candidates are called " + Words.quote(name) + ". Give each a name of their own.");
        }
        declared = true;
        return add(name, line);
    }

    /** The position of a name on a ballot. Unless the candidates were declared, a new name is a new candidate. */
    int candidate(String name, int line) {
        Integer exact = asWritten.get(name);
        if (exact != null) {
            return exact;
        }
        Integer position =
                positions.containsKey(key(name)) ? positions.get(key(name)) : spellings.get(Line.spelling(key(name)));
        if (position == null && declared) {
            throw new InputException(
                    line, Words.quote(name) + " is not a candidate. Check the spelling, or add the name to the list.");
        }
        if (position == null) {
            return add(name, line);
        }
        if (!names.get(position).equals(name)) {
            respellings.putIfAbsent(
                    position, Words.quote(name) + " was counted as " + Words.quote(names.get(position)) + ".");
        }
        return position;
    }

    boolean knows(String name) {
        return positions.containsKey(key(name));
    }

    boolean knowsAll(List<String> others) {
        return others.stream().allMatch(this::knows);
    }

    boolean isDeclared() {
        return declared;
    }

    long voters() {
        return ballots.stream().mapToLong(Ballot::weight).sum();
    }

    void requireSensibleNames() {
        if (!declared) {
            NameSense.require(names, ballots.stream().map(this::complete).toList());
        }
    }

    /** Whether this is a candidate who was not declared, and is on just one ballot. */
    boolean isNamedOnce(String name) {
        Integer position = positions.get(key(name));
        return !declared
                && position != null
                && ballots.stream()
                                .map(Ballot::ranks)
                                .filter(ranks -> position < ranks.size() && ranks.get(position) != Ballot.UNRANKED)
                                .count()
                        == 1;
    }

    int size() {
        return names.size();
    }

    void requireRoomFor(int candidates, int line) {
        if (candidates > mostCandidates) {
            throw new InputException(line, "There can be at most " + mostCandidates + " candidates. Leave some out.");
        }
    }

    /** Casts a ballot given as groups of equally ranked candidates, best first. */
    void castOrder(long weight, List<List<Integer>> groups, int line) {
        int length = 1
                + groups.stream()
                        .flatMap(List::stream)
                        .mapToInt(Integer::intValue)
                        .max()
                        .orElse(-1);
        List<Integer> ranks = new ArrayList<>(Collections.nCopies(length, Ballot.UNRANKED));
        for (int rank = 0; rank < groups.size(); rank++) {
            for (int candidate : groups.get(rank)) {
                if (ranks.set(candidate, rank) != Ballot.UNRANKED) {
                    String name = candidate < names.size()
                            ? Words.quote(names.get(candidate))
                            : "Candidate " + (candidate + 1);
                    throw new InputException(line, name + " is on this ballot twice. Keep one.");
                }
            }
        }
        castRanks(weight, ranks, line);
    }

    /** Casts a ballot given as a rank for each candidate. Candidates beyond its end are unranked. */
    void castRanks(long weight, List<Integer> ranks, int line) {
        Cancellation.check();
        if (ballots.size() == mostBallots) {
            throw tooManyBallots(line);
        }
        if (weight > 0) {
            ballots.add(new Ballot(weight, ranks));
        }
    }

    /** Refuses too many lines of one ballot each, before any is read. */
    void requireRoomForBallots(List<Line> lines) {
        if (lines.size() > mostBallots) {
            throw tooManyBallots(lines.get(mostBallots).number());
        }
    }

    private InputException tooManyBallots(int line) {
        return new InputException(
                line,
                "There can be at most " + Numbers.whole(mostBallots)
                        + " lines of ballots. Write equal ballots once, with their number: 12: Ann > Bob.");
    }

    void withdraw(int candidate) {
        withdrawn.add(candidate);
    }

    void seats(int count) {
        seats = OptionalInt.of(count);
    }

    void note(String note) {
        notes.add(note);
    }

    Reading<BallotFile> close(String format) {
        if (ballots.isEmpty()) {
            throw new InputException(
                    "There are no ballots. Type one to a line, such as Ann > Bob = Cy, or drop in a file.");
        }
        if (names.size() - withdrawn.size() < 2) {
            throw new InputException("An election needs at least two candidates. Rank them with >, as in Ann > Bob.");
        }
        Election election =
                new Election(names, ballots.stream().map(this::complete).toList());
        List<String> gone = withdrawn.stream().sorted().map(names::get).toList();
        notes.addAll(respellings.values());
        if (!gone.isEmpty()) {
            notes.add("The file withdraws " + Words.list(gone) + ".");
        }
        String summary = Words.count(election.voters(), "voter") + " and " + Words.count(names.size(), "candidate")
                + ", from " + format;
        return new Reading<>(new BallotFile(election, Set.copyOf(gone), seats), summary, notes);
    }

    private Ballot complete(Ballot ballot) {
        List<Integer> ranks = new ArrayList<>(ballot.ranks());
        ranks.addAll(Collections.nCopies(names.size() - ranks.size(), Ballot.UNRANKED));
        return new Ballot(ballot.weight(), ranks);
    }

    private int add(String name, int line) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new InputException(
                    line, "A name is missing or too long. Give each candidate 1 to " + LONGEST_NAME + " characters.");
        }
        requireRoomFor(names.size() + 1, line);
        positions.put(key(name), names.size());
        spellings.putIfAbsent(Line.spelling(key(name)), names.size());
        asWritten.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }
}
