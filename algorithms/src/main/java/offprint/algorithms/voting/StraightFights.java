package offprint.algorithms.voting;

import java.util.Arrays;
import offprint.algorithms.Cancellation;

/**
 * How every pair of candidates would fare if they were the only two
 * standing, known today as the pairwise preference matrix. Candidates are
 * numbered from 0.
 */
public final class StraightFights {
    /**
     * The votes for each candidate against each rival. The original's
     * a[j, k] counts the votes against j instead.
     */
    private final long[][] prefer;

    private StraightFights(long[][] prefer) {
        this.prefer = prefer;
    }

    /**
     * Settles every fight in one pass over the ballots, so that no ballot
     * is ever looked at twice.
     */
    public static StraightFights of(Election election) {
        int size = election.candidates().size();
        long[][] prefer = new long[size][size];
        for (Ballot ballot : election.ballots()) {
            Cancellation.check();
            int[] rank = new int[size];
            Arrays.setAll(rank, ballot.ranks()::get);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    // @start region=compare-pair
                    if (rank[i] < rank[j]) {
                        prefer[i][j] += ballot.weight();
                    }
                    // @end
                }
            }
        }
        return new StraightFights(prefer);
    }

    /**
     * Returns the number of voters who rank {@code candidate} strictly
     * above {@code rival}.
     */
    public long votes(int candidate, int rival) {
        return prefer[candidate][rival];
    }

    /**
     * Returns whether more voters prefer the candidate than prefer the
     * rival.
     */
    public boolean beats(int candidate, int rival) {
        return votes(candidate, rival) > votes(rival, candidate);
    }

    /**
     * Returns the number of fights that a candidate wins. A draw scores
     * nothing, where Copeland's rule would give half a point.
     */
    public int wins(int candidate) {
        // @start region=count-wins
        int wins = 0;
        for (int rival = 0; rival < prefer.length; rival++) {
            if (beats(candidate, rival)) {
                wins++;
            }
        }
        return wins;
        // @end
    }
}
