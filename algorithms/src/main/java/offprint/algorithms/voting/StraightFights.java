package offprint.algorithms.voting;

import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;

/** How every pair of candidates would fare if they were the only two standing. Candidates are numbered from 0. */
public final class StraightFights {
    // The original's a[j, k] counts the votes against j. This counts the votes for.
    private final long[][] prefer;

    private StraightFights(long[][] prefer) {
        this.prefer = prefer;
    }

    /** One pass over the ballots settles every fight, so no ballot is ever looked at twice. */
    public static StraightFights of(Election election) {
        int size = election.candidates().size();
        long[][] prefer = new long[size][size];
        for (Ballot ballot : election.ballots()) {
            Cancellation.check();
            int[] rank = ballot.ranks().stream().mapToInt(Integer::intValue).toArray();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    if (rank[i] < rank[j]) {
                        prefer[i][j] += ballot.weight();
                    }
                }
            }
        }
        return new StraightFights(prefer);
    }

    /** The number of voters who rank {@code candidate} strictly above {@code rival}. */
    public long votes(int candidate, int rival) {
        return prefer[candidate][rival];
    }

    public boolean beats(int candidate, int rival) {
        return votes(candidate, rival) > votes(rival, candidate);
    }

    /** Fights won. A draw scores nothing, where Copeland's rule would give half a point. */
    public int wins(int candidate) {
        return (int) IntStream.range(0, prefer.length)
                .filter(rival -> beats(candidate, rival))
                .count();
    }
}
