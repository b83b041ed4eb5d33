package offprint.app.input.voting;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Ballot;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** The data lines of Algorithm 88: two digits of rank for each candidate, and 99 for one who is unranked. */
final class HillFormat {
    private static final int UNRANKED = 99;
    private static final Pattern DIGITS = Pattern.compile("\\d++");

    private HillFormat() {}

    /** Long lines of digits fit even when one is the wrong length, so that a slip is not taken for a name. */
    static boolean fits(List<Line> lines, BallotBox box) {
        return lines.stream().allMatch(line -> DIGITS.matcher(line.text()).matches())
                && lines.stream().anyMatch(line -> line.text().length() >= 4 && !box.knows(line.text()));
    }

    static void read(List<Line> lines, BallotBox box) {
        if (box.size() == 0) {
            for (int candidate = 1; 2 * candidate <= lines.get(0).text().length(); candidate++) {
                box.declare(String.valueOf(candidate), lines.get(0).number());
            }
        }
        for (Line line : lines) {
            if (line.text().length() != 2 * box.size()) {
                throw line.refuse("This line has " + Words.count(line.text().length(), "digit")
                        + ". Give two for each of the " + box.size() + " candidates, with 99 for no rank.");
            }
            List<Integer> ranks = IntStream.range(0, box.size())
                    .map(candidate -> Integer.parseInt(line.text(), 2 * candidate, 2 * candidate + 2, 10))
                    .mapToObj(rank -> rank == UNRANKED ? Ballot.UNRANKED : rank)
                    .toList();
            box.castRanks(1, ranks, line.number());
        }
    }
}
