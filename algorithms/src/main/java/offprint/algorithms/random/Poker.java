package offprint.algorithms.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import offprint.algorithms.Cancellation;

/**
 * The poker test: five successive leading digits make a hand, and each
 * kind of hand should come up at its known rate. Hansson does not
 * describe his test, but this reading gives his whole table.
 */
public record Poker(List<Run> runs) {
    /**
     * How many of 10,000 hands should be all different, one pair, two
     * pairs, three, full house, four and five.
     */
    private static final int[] CHANCES = {3024, 5040, 1080, 720, 90, 45, 1};

    /**
     * The number of matching pairs among the five cards of each kind of
     * hand. No two kinds have the same number.
     */
    private static final List<Integer> MATCHES = List.of(0, 1, 2, 3, 4, 6, 10);

    /**
     * The first of the three kinds that are too rare to test alone, and
     * so are counted together.
     */
    private static final int POOLED = 4;

    /**
     * Deals runs of hands, and counts each kind. Each run goes on from
     * where the last one ended.
     */
    public static Poker deal(Congruential generator, long start, int runs, int hands) {
        LongToIntFunction card = y -> (int) (10 * y / generator.modulus());
        return deal(generator::next, card, start, runs, hands);
    }

    /** Deals from any generator, given its step and the card, 0 to 9, of a value. */
    public static Poker deal(LongUnaryOperator next, LongToIntFunction cardOf, long start, int runs, int hands) {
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
                    y = next.applyAsLong(y);
                    int digit = cardOf.applyAsInt(y);
                    matches += seen[digit];
                    seen[digit]++;
                }
                counts[MATCHES.indexOf(matches)]++;
            }
            dealt.add(new Run(before, Arrays.stream(counts).boxed().toList()));
        }
        return new Poker(List.copyOf(dealt));
    }

    /** Returns how many hands of each kind were dealt in all the runs. */
    public List<Integer> totals() {
        int[] totals = new int[CHANCES.length];
        for (Run run : runs) {
            for (int kind = 0; kind < totals.length; kind++) {
                totals[kind] += run.counts().get(kind);
            }
        }
        return Arrays.stream(totals).boxed().toList();
    }

    /**
     * Returns how many hands of each kind true randomness would deal on
     * average.
     */
    public List<Double> expected() {
        double hands = 0;
        for (int total : totals()) {
            hands += total;
        }
        List<Double> expected = new ArrayList<>();
        for (int chance : CHANCES) {
            expected.add(hands * chance / 10_000);
        }
        return List.copyOf(expected);
    }

    /**
     * Returns Pearson's chi-square statistic, which has four degrees of
     * freedom here. This is our addition.
     */
    public double chiSquare() {
        double[] observed = pooled(totals());
        double[] expected = pooled(expected());
        double[] terms = new double[POOLED + 1];
        for (int kind = 0; kind <= POOLED; kind++) {
            double excess = observed[kind] - expected[kind];
            terms[kind] = excess * excess / expected[kind];
        }
        return Arrays.stream(terms).sum();
    }

    /**
     * Returns the chance that true randomness would fit at least this
     * badly.
     */
    public double pValue() {
        double half = chiSquare() / 2;
        return StrictMath.exp(-half) * (1 + half);
    }

    /** Returns the counts with the rare kinds added together. */
    private static double[] pooled(List<? extends Number> counts) {
        double[] pooled = new double[POOLED + 1];
        for (int kind = 0; kind < counts.size(); kind++) {
            pooled[Math.min(kind, POOLED)] += counts.get(kind).doubleValue();
        }
        return pooled;
    }

    /**
     * The value of y before a run, and how many hands of each kind it
     * dealt.
     */
    public record Run(long start, List<Integer> counts) {}
}
