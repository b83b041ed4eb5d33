package offprint.app.input.voting;

import java.util.TreeSet;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.StraightFights;

/** Writes an election in a form that does not depend on the order of its candidates or ballots. */
public final class Elections {
    private Elections() {}

    public static String fights(Election election) {
        var fights = StraightFights.of(election);
        var names = election.candidates();
        var scores = new TreeSet<String>();
        for (int one = 0; one < names.size(); one++) {
            for (int other = 0; other < names.size(); other++) {
                if (names.get(one).compareTo(names.get(other)) < 0) {
                    scores.add(names.get(one) + "-" + names.get(other) + " " + fights.votes(one, other) + ":"
                            + fights.votes(other, one));
                }
            }
        }
        return election.voters() + " voters: " + String.join(", ", scores);
    }
}
