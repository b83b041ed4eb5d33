package offprint.algorithms.voting;

import java.util.List;
import java.util.stream.IntStream;

/** A set of candidates, as one bit for each, so that it is cheap to look up. Candidates are numbered from 0. */
public record InPlay(int bits) {
    static InPlay all(int candidates) {
        return new InPlay((1 << candidates) - 1);
    }

    public InPlay without(int candidate) {
        return new InPlay(bits & ~(1 << candidate));
    }

    public boolean has(int candidate) {
        return (bits >> candidate & 1) == 1;
    }

    public int size() {
        return Integer.bitCount(bits);
    }

    /** In candidate order. */
    public List<Integer> members() {
        return IntStream.range(0, Integer.SIZE - Integer.numberOfLeadingZeros(bits))
                .filter(this::has)
                .boxed()
                .toList();
    }
}
