package offprint.algorithms.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;

/**
 * The poker test: five successive leading digits make a hand, and each kind of hand should come up at its known rate.
 * Hansson does not describe his test, but this reading gives his whole table.
 */
public record Poker(List<Run> runs) {
    /** All different, one pair, two pairs, three, full house, four and five, out of 10,000 hands. */
    private static final int[] CHANCES = {3024, 5040, 1080, 720, 90, 45, 1};

    /** Each kind has its own number of matching pairs among the five cards. */
    private static final List<Integer> MATCHES = List.of(0, 1, 2, 3, 4, 6, 10);

    /** The last three kinds are too rare to test alone. */
    private static final int POOLED = 4;

    /** The value of y before a run, and how many hands of each kind it dealt. */
    public record Run(long start, List<Integer> counts) {}

    /** Each run goes on from where the last one ended. */
    public static Poker deal(Congruential generator, long start, int runs, int hands) {
        List<Run> dealt = new ArrayList<>();
        long y = start;
        for (int run = 0; run < runs; run++) {
            Cancellation.check();
            long before = y;
            int[] counts = new int[CHANCES.length];
            for (int hand = 0; hand < hands; hand++) {
                int[] seen = new int[10];
                int matches = 0;
                for (int card = 0; card < 5; card++) {
                    y = generator.next(y);
                    matches += seen[(int) (10 * y / generator.modulus())]++;
                }
                counts[MATCHES.indexOf(matches)]++;
            }
            dealt.add(new Run(before, Arrays.stream(counts).boxed().toList()));
        }
        return new Poker(List.copyOf(dealt));
    }

    public List<Integer> totals() {
        return IntStream.range(0, CHANCES.length)
                .mapToObj(kind ->
                        runs.stream().mapToInt(run -> run.counts().get(kind)).sum())
                .toList();
    }

    public List<Double> expected() {
        double hands = totals().stream().mapToInt(Integer::intValue).sum();
        return Arrays.stream(CHANCES)
                .mapToObj(chance -> hands * chance / 10_000)
                .toList();
    }

    /** With four degrees of freedom. This is our addition. */
    public double chiSquare() {
        double[] seen = pooled(totals());
        double[] due = pooled(expected());
        return IntStream.rangeClosed(0, POOLED)
                .mapToDouble(kind -> (seen[kind] - due[kind]) * (seen[kind] - due[kind]) / due[kind])
                .sum();
    }

    /** The chance that true randomness would fit at least this badly. */
    public double pValue() {
        return StrictMath.exp(-chiSquare() / 2) * (1 + chiSquare() / 2);
    }

    private static double[] pooled(List<? extends Number> counts) {
        double[] pooled = new double[POOLED + 1];
        IntStream.range(0, counts.size())
                .forEach(kind ->
                        pooled[Math.min(kind, POOLED)] += counts.get(kind).doubleValue());
        return pooled;
    }
}
