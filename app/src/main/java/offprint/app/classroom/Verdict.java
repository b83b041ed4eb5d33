package offprint.app.classroom;

import java.util.List;
import offprint.algorithms.voting.HillCount;
import offprint.app.wording.Words;

/**
 * Who has won a poll, by Hill's count.
 *
 * @param rule how that was decided, or empty if nobody voted
 */
public record Verdict(String sentence, String rule) {
    static Verdict of(PollTally tally) {
        if (tally.voters() == 0) {
            return new Verdict("No ballots were cast, so nobody is elected.", "");
        }
        int seats = tally.terms().seats();
        HillCount count = HillCount.of(tally.election(), seats);
        return new Verdict(
                (winners(count.elected()) + " " + tie(count, seats)).strip(),
                "This is by Hill’s rule, which gives " + (seats == 1 ? "the seat" : "the " + seats + " seats")
                        + " to whoever wins the most straight fights, and breaks no ties. Other rules may disagree.");
    }

    private static String winners(List<String> elected) {
        return elected.isEmpty() ? "" : Words.all(elected) + (elected.size() == 1 ? " is elected." : " are elected.");
    }

    private static String tie(HillCount count, int seats) {
        if (count.undecided().isEmpty()) {
            return "";
        }
        int left = seats - count.elected().size();
        return Words.all(count.undecided()) + " tie for the " + (left < seats ? "last " : "")
                + (left == 1 ? "seat." : left + " seats.");
    }
}
