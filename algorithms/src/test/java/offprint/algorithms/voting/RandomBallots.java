package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;

/** Synthetic elections, in which some ballots stop early and some rank candidates equal. */
final class RandomBallots {
    private RandomBallots() {}

    static Election of(Random random, int size, int groups, int mostWeight) {
        var ballots = new ArrayList<Ballot>();
        for (int group = 0; group < groups; group++) {
            var ranks = new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(ranks, random);
            int length = 1 + random.nextInt(size + 2);
            ranks.replaceAll(rank -> rank < length ? rank : Ballot.UNRANKED);
            if (random.nextInt(5) == 0) {
                ranks.set(random.nextInt(size), random.nextInt(size));
            }
            ballots.add(new Ballot(1 + random.nextInt(mostWeight), ranks));
        }
        return new Election(IntStream.range(0, size).mapToObj(i -> "C" + i).toList(), ballots);
    }
}
