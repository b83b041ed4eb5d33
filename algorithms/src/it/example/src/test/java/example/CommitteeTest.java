package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.HillCount;
import org.junit.jupiter.api.Test;

class CommitteeTest {
    @Test
    void theCandidateWithFewestFirstChoicesCanBeatBothRivals() {
        var election = new Election(
                List.of("Ann", "Bob", "Cy"),
                List.of(
                        new Ballot(4, List.of(1, 2, 3)), // four voters rank Ann first, Bob second and Cy third
                        new Ballot(3, List.of(3, 2, 1)),
                        new Ballot(2, List.of(3, 1, 2))));

        var count = HillCount.of(election, 1);

        assertEquals(List.of("Bob"), count.elected());
        assertEquals(5, count.fights().votes(1, 0));
    }
}
