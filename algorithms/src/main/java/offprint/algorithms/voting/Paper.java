package offprint.algorithms.voting;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;

/**
 * A bundle of like ballot papers in a transferable vote, and what each of
 * them is worth at present.
 */
final class Paper {
    /** The holder of a paper that has no preference left. */
    static final int NOBODY = -1;

    private final long copies;
    private final int[] preferences;
    private final boolean cutShort;
    private int place;
    private long value = TransferableVote.ONE_VOTE;

    /** Reads a ballot as far as its first equal ranking. */
    Paper(Ballot ballot) {
        // Each rank is packed above its candidate's number,
        // so that one sort puts the candidates in order.
        long[] marks = new long[ballot.ranks().size()];
        Arrays.setAll(marks, i -> (long) ballot.ranks().get(i) << 32 | i);
        Arrays.sort(marks);
        int end = 0;
        while (isRanked(marks, end) && !tiesWithNext(marks, end)) {
            end++;
        }
        copies = ballot.weight();
        cutShort = isRanked(marks, end);
        preferences = new int[end];
        Arrays.setAll(preferences, i -> (int) marks[i]);
    }

    private static boolean isRanked(long[] marks, int i) {
        return i < marks.length && marks[i] >> 32 != Ballot.UNRANKED;
    }

    private static boolean tiesWithNext(long[] marks, int i) {
        return i + 1 < marks.length && marks[i] >> 32 == marks[i + 1] >> 32;
    }

    /** Returns the candidate for whom the papers now count. */
    int holder() {
        return place < preferences.length ? preferences[place] : NOBODY;
    }

    /** Moves on to the next preference who can still receive votes. */
    void passOn(Set<Integer> continuing) {
        while (holder() != NOBODY && !continuing.contains(holder())) {
            place++;
        }
    }

    /**
     * Multiplies the value of each paper by surplus/total, and cuts it to
     * five decimals. The product may be too large for a long.
     */
    void scale(long surplus, long total) {
        BigInteger product = BigInteger.valueOf(value).multiply(BigInteger.valueOf(surplus));
        value = product.divide(BigInteger.valueOf(total)).longValueExact();
    }

    /** Returns the worth of the bundle, in hundred-thousandths. */
    long votes() {
        return Math.multiplyExact(copies, value);
    }

    long copies() {
        return copies;
    }

    boolean isCutShort() {
        return cutShort;
    }
}
