package offprint.algorithms.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MergeSortTest {
    @Test
    void fourteenKeysMakeSixRunsAndThreePasses() {
        var keys = keys(3, 8, 12, 9, 5, 1, 4, 15, 7, 6, 2, 10, 14, 11);
        var sort = MergeSort.of(keys);

        assertThat(sort.passes()).map(List::size).containsExactly(6, 4, 2, 1);
        assertThat(sort.runs()).map(MergeSort.Chain::falls).containsExactly(false, true, false, true, false, false);
        assertThat(counts(keys)).containsExactly(43, 37, 45);
    }

    @Test
    void oneKeyNeedsNoComparison() {
        assertThat(MergeSort.of(keys(7)).links()).containsExactly(MergeSort.END);
        assertThat(counts(keys(7))).containsExactly(0, 0, 0);
    }

    @Test
    void equalKeysChangeOrderInAFallingRunAndInAMerge() {
        assertThat(MergeSort.of(keys(2, 1, 1)).order()).containsExactly(2, 1, 0);
        assertThat(MergeSort.of(keys(2, 3, 1, 2)).order()).containsExactly(2, 3, 0, 1);
    }

    @Test
    void theSampleKeysAreThoseOfTheLesson() {
        assertThat(SampleKeys.random(4, 1)).isEqualTo(keys(271, 794, 886, 637));
        assertThat(counts(SampleKeys.random(100, 1))).containsExactly(591, 572, 622);
        assertThat(counts(SampleKeys.nearlySorted(100, 1))).containsExactly(382, 2679, 475);
        assertThat(counts(SampleKeys.reversed(2000))).containsExactly(1999, 1_999_000, 17_964);
    }

    @Test
    void theMeansOverAHundredSeedsAreThoseThatTheLessonQuotes() {
        assertThat(means(seed -> SampleKeys.random(100, seed))).containsExactly(580L, 638L, 627L);
        assertThat(means(seed -> SampleKeys.nearlySorted(100, seed))).containsExactly(359L, 2469L, 505L);
    }

    @Test
    void everyShortListGoesAsInTheAlgol() {
        for (int length = 2; length <= 7; length++) {
            for (int code = 0; code < 1 << (2 * length); code++) {
                int digits = code;
                assertAsInTheAlgol(keys(IntStream.range(0, length)
                        .map(i -> (digits >> (2 * i)) & 3)
                        .toArray()));
            }
        }
    }

    @Test
    void longRandomListsAreSortedAsInTheAlgolAndWithinTheBound() {
        var random = new Random(45);
        for (int trial = 0; trial < 300; trial++) {
            var keys = keys(random.ints(2 + random.nextInt(300), 0, 2 + random.nextInt(500))
                    .toArray());
            var sort = MergeSort.of(keys);

            assertThat(sort.order())
                    .map(keys::get)
                    .isEqualTo(keys.stream().sorted().toList());
            assertThat(sort.comparisons())
                    .isLessThanOrEqualTo((keys.size() - 1) * sort.passes().size());
            assertAsInTheAlgol(keys);
        }
    }

    private static void assertAsInTheAlgol(List<Double> keys) {
        var ours = MergeSort.of(keys);
        var original = new Algol45(keys);
        assertThat(ours.order()).as("%s", keys).isEqualTo(original.order());
        assertThat(ours.comparisons()).as("%s", keys).isEqualTo(original.comparisons());
    }

    private static List<Long> means(IntFunction<List<Double>> keys) {
        var all = IntStream.rangeClosed(1, 100)
                .mapToObj(keys)
                .map(MergeSortTest::counts)
                .toList();
        return IntStream.range(0, 3)
                .mapToObj(sort -> Math.round(all.stream()
                        .mapToInt(counts -> counts.get(sort))
                        .average()
                        .orElseThrow()))
                .toList();
    }

    private static List<Integer> counts(List<Double> keys) {
        return List.of(
                MergeSort.of(keys).comparisons(), Keysort.FIRST.comparisons(keys), Keysort.MIDDLE.comparisons(keys));
    }

    private static List<Double> keys(int... values) {
        return Arrays.stream(values).asDoubleStream().boxed().toList();
    }
}
