package offprint.algorithms.spectra;

import static offprint.algorithms.spectra.TestDecks.PRODUCT_START;
import static offprint.algorithms.spectra.TestDecks.PRODUCT_TRUTH;
import static offprint.algorithms.spectra.TestDecks.assertBands;
import static offprint.algorithms.spectra.TestDecks.assertLog;
import static offprint.algorithms.spectra.TestDecks.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovingSubspaceTest {
    /** FS, WFM and FM on each of the 42 printed lines. Line 14's FM is mended: our copy has 0.01242. */
    private static final String PRINTED = """
            2.960 952.5 .2766     .7930 923 .1917       .6484 923 .1811       .4222 922.5 .1697     .4145 922.5 .1686
            .04980 921 .05031     .01520 976.5 .02200   .007260 912.5 .01416  .006373 912.5 .01433  .005634 911.5 .01395
            .005549 929.5 .01398  .004727 929.5 .01402  .004704 929.5 .01385  .004346 929.5 .01292  .004344 929.5 .01292
            .004249 929.5 .01260  .004237 929.5 .01230  .003757 929.5 .01250  .003690 929.5 .01206  .003187 929.5 .01116
            .003187 929.5 .01116  .002831 911.5 .009537 .002799 911.5 .009668 .001753 929.5 .007358 .001703 929.5 .006972
            .001130 935.5 .006287 .001130 935.5 .006284 8.693e-4 911.5 .005663 8.650e-4 923 .005736 3.722e-4 952 .003921
            3.667e-4 952 .003991  2.228e-4 911.5 .002708 2.229e-4 911.5 .002707 1.594e-4 911.5 .002609
            1.582e-4 911.5 .002608 6.775e-5 952 .001808 6.751e-5 952 .001809  4.615e-5 911.5 .001258
            4.615e-5 911.5 .001257 3.540e-5 911.5 .001215 3.540e-5 911.5 .001215 2.380e-5 952 9.263e-4""";

    @Test
    void reproducesThePrintedRunLineByLine() {
        var fit = BandFitter.fitInGroups(
                2, TestDecks.deck(PRODUCT_TRUTH::transmittance), PRODUCT_START, settings(60, 0.001, Restraints.NONE));

        assertThat(fit.iterations()).hasSize(42);
        assertThat(fit.stop()).isEqualTo(Fit.Stop.TARGET_REACHED);
        assertLog(fit, line -> line.misfit().sumOfSquares(), 0.9, column(0));
        assertLog(fit, line -> line.misfit().largestAt(), 0, column(1));
        assertLog(fit, line -> line.misfit().largest(), 0.9, column(2));
        assertLog(fit, Iteration::gradientLength, 0.5, 12.17, 1.442, 1.948, 1.912, 2.041, 0.8782, 0.3982, 0.1395);
        assertBands(fit, Band::height, 2e-5, 0.29957, 0.59913, 0.30001, 0.39981);
    }

    @Test
    void aGroupThatWouldOverrunIsMovedBack() {
        var schedule = new MovingSubspace(6, 3, TestDecks.PUBLISHED);

        assertThat(IntStream.range(0, 8).mapToObj(schedule::moving))
                .map(Span::from)
                .containsExactly(0, 0, 2, 2, 3, 3, 0, 0);
    }

    @Test
    void onlyTheGroupMovesAndTheEndIsTheMinimumOfTheFullFit() {
        var random = new Random(117);
        for (int round = 0; round < 20; round++) {
            var data = TestDecks.sample(w -> PRODUCT_TRUTH.transmittance(w) + 0.002 * random.nextGaussian());
            var full = BandFitter.fit(data, PRODUCT_START, TestDecks.THOROUGH);

            var fit = BandFitter.fitInGroups(2 + round % 2, data, PRODUCT_START, settings(300, 0, Restraints.NONE));

            assertThat(fit.stop()).isEqualTo(Fit.Stop.LOW_GRADIENT);
            assertThat(fit.misfit().sumOfSquares()).isCloseTo(full.misfit().sumOfSquares(), withinPercentage(0.01));
            assertThat(fit.iterations().get(1).end().bands().get(3).centre()).isEqualTo(918);
        }
    }

    private static double[] column(int column) {
        String[] words = PRINTED.split("\\s+", -1);
        return IntStream.range(0, words.length / 3)
                .mapToDouble(line -> Double.parseDouble(words[3 * line + column]))
                .toArray();
    }
}
