package offprint.app.input.voting;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import offprint.algorithms.Cancellation;
import offprint.algorithms.voting.Ballot;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Words;

/** Tests that names which were found on ballots, and never declared, are names and not what is left of some other notation. */
final class NameSense {
    private static final Pattern STUCK_ON =
            Pattern.compile("^\\P{L}*\\d\\P{L}*+(?:x\\s)?|(?:\\sx)?\\P{L}*\\d\\P{L}*+$");

    private NameSense() {}

    static void require(List<String> names, List<Ballot> ballots) {
        boolean single = ballots.stream()
                .allMatch(ballot -> ballot.ranks().stream()
                                .filter(rank -> rank != Ballot.UNRANKED)
                                .count()
                        < 2);
        if (single
                && names.size() == ballots.size()
                && names.size() > 1
                && names.stream().allMatch(name -> name.split(" ++", 4).length > 3)) {
            throw new InputException(
                    "No line has > or a separator in it, so each would be one long name. Put > between names, or commas between the cells of a table.");
        }
        boolean numbered =
                single || names.stream().map(NameSense::stem).distinct().count() == 1;
        for (int one = 0; one < names.size(); one++) {
            for (int other = 0; other < one; other++) {
                String first = names.get(other);
                String second = names.get(one);
                if (single && areReordered(first, second)) {
                    throw new InputException(
                            Words.quote(first) + " and " + Words.quote(second) + " look like rankings with nothing"
                                    + " between the names. Put > between them, or list the names first, as in candidates: Ann, Bob.");
                }
                if (haveStrayNumbers(first, second, names, numbered) && neverMeet(ballots, one, other)) {
                    throw new InputException(
                            Words.quote(first) + " and " + Words.quote(second)
                                    + " may be counts, or one candidate with a"
                                    + " number stuck on. Write a count like 10: Ann > Bob, or list the names first, as in candidates: Ann, Bob.");
                }
            }
        }
    }

    /** The same letters in another order, or a word that starts one and comes later in the other. */
    private static boolean areReordered(String one, String other) {
        List<String> words = List.of(one.split(" ++"));
        List<String> others = List.of(other.split(" ++"));
        return Arrays.equals(
                        one.chars().sorted().toArray(), other.chars().sorted().toArray())
                || (words.size() > 1
                        && others.size() > 1
                        && (words.indexOf(others.get(0)) > 0 || others.indexOf(words.get(0)) > 0))
                || words.stream().distinct().filter(others::contains).count() > 2;
    }

    private static boolean haveStrayNumbers(String one, String other, List<String> names, boolean numbered) {
        if (Decimals.isNumber(one) && Decimals.isNumber(other)) {
            return !numbered && !names.stream().allMatch(Decimals::isNumber);
        }
        return differByANumber(one, other, numbered) || encloses(one, other) || encloses(other, one);
    }

    /** Whether one is the other with something stuck on that has a digit in it, as in "v1 Ann". */
    private static boolean encloses(String longer, String name) {
        return (longer.startsWith(name) || longer.endsWith(name))
                && name.chars().anyMatch(Character::isLetter)
                && longer.replace(name, "").chars().anyMatch(Character::isDigit)
                && !Character.isDigit(name.charAt(name.length() - 1));
    }

    /** "Team 1" and "Team 2" may never meet and still be two, if every candidate is a team or every ballot has one name. */
    private static boolean differByANumber(String one, String other, boolean numbered) {
        String stem = stem(one);
        return !stem.isEmpty()
                && stem.equalsIgnoreCase(stem(other))
                && (stem.equals(one) || stem(other).equals(other) || (!numbered && !stem.matches("\\p{L}")));
    }

    private static String stem(String name) {
        return STUCK_ON.matcher(name).replaceAll("");
    }

    private static boolean neverMeet(List<Ballot> ballots, int one, int other) {
        Cancellation.check();
        return ballots.stream()
                .map(Ballot::ranks)
                .noneMatch(ranks -> ranks.get(one) != Ballot.UNRANKED && ranks.get(other) != Ballot.UNRANKED);
    }
}
