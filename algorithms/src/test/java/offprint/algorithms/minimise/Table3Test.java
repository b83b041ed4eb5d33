package offprint.algorithms.minimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays the three shots of Ingri and Sillén's Table 3, with an objective that returns the printed values of U in turn. */
class Table3Test {
    private static final int FREEDOM = 120 - 3;

    private static final double[][] STARTS = {{0, .3165, .416}, {0, .24743, .41975}, {0, .24744, .41975}};

    /** Times 10⁴: the ten trials, then PROVA. */
    private static final double[][] U = {
        {.238943, .243899, .235455, .238505, .239938, .238030, .240315, .235017, .234542, .237592, .232927},
        {.239516, .243765, .236254, .238376, .241644, .239768, .240253, .235114, .236506, .238627, .232927},
        {.239603, .244043, .236149, .239299, .240894, .239703, .240490, .235845, .236250, .239399, .232478}
    };

    private static final double[][] K1 = {
        {.13678, .20378, .069775, .088806, .18474, .11497, .15858, .021806, .047969, .067},
        {.15074, .20568, .095804, .086901, .21458, .11877, .18270, .031965, .063839, .054936},
        {.15076, .20570, .095813, .086923, .21459, .11878, .18274, .031978, .063835, .054945}
    };

    private static final List<Shot> SHOTS = replay();

    private static List<Shot> replay() {
        var shots = new ArrayList<Shot>();
        var steps = List.of(0.067, 0.0264, 0.00176);
        var twist = List.of(List.of(1.0, -1.817, -12.39), List.of(0.0, 1.0, -11.96), List.of(0.0, 0.0, 1.0));
        for (int i = 0; i < 3; i++) {
            var printed = Arrays.stream(U[i]).iterator();
            var shot = PitMapper.asPublished(k -> printed.nextDouble() * 1e-4, Set.of(0, 1, 2))
                    .shoot(Vectors.list(STARTS[i]), OptionalDouble.empty(), steps, twist);
            var pit = shot.pit().orElseThrow();
            steps = pit.reaches().stream().map(reach -> 0.5 * reach * sigy(pit)).toList();
            twist = shot.twist();
            shots.add(shot);
        }
        return shots;
    }

    private static double sigy(Pit pit) {
        return Math.sqrt(pit.bottom().value() / FREEDOM);
    }

    @ParameterizedTest
    @CsvSource({
        "0, -.17181, .29800, .42038, .000444",
        "1, -.17184, .29801, .42038, .000444",
        "2, -.13327, .26354, .42077, .000445"
    })
    void theTrialsThePitAndTheTwistAreAsPrinted(int index, double k1, double k2, double k3, double sigy) {
        var shot = SHOTS.get(index);
        var pit = shot.pit().orElseThrow();

        assertThat(shot.trials().stream()
                        .mapToDouble(trial -> trial.point().get(0))
                        .toArray())
                .containsExactly(K1[index], within(0.0001));
        assertThat(Vectors.array(pit.bottom().point())).containsExactly(new double[] {k1, k2, k3}, within(0.0002));
        assertThat(sigy(pit)).isCloseTo(sigy, within(5e-7));
        assertClose(pit.reaches().stream().mapToDouble(reach -> reach * sigy(pit)), .110, .0703, .00516);
        assertClose(
                IntStream.range(0, 3)
                        .mapToDouble(i ->
                                sigy(pit) * Math.sqrt(pit.covariance().get(i).get(i))),
                .180,
                .0936,
                .00516);
        assertClose(
                DoubleStream.of(
                        shot.twist().get(0).get(1),
                        shot.twist().get(0).get(2),
                        shot.twist().get(1).get(2)),
                -1.817,
                -12.39,
                -11.96);
        assertThat(shot.verdict()).isEqualTo(Shot.Verdict.ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource({"0, .27145, .41863", "1, .27136, .41864", "2, .24301, .41941"})
    void theCorrectReducedPitIsTheOneThatTheLessonGives(int index, double k2, double k3) {
        var reduced = SHOTS.get(index).proposal().orElseThrow();

        assertThat(Vectors.array(reduced.bottom().point())).containsExactly(new double[] {0, k2, k3}, within(0.00002));
        assertClose(
                IntStream.of(1, 2)
                        .mapToDouble(i -> Math.sqrt(
                                reduced.variances().get(i) * reduced.bottom().value() / (FREEDOM + 1))),
                .0892,
                .00482);
    }

    @ParameterizedTest
    @CsvSource({"0, .24743, .41975", "1, .24744, .41975", "2, .22432, .42028"})
    void misplacingOneElementGivesThePrintedReducedPitWhichIsHigher(int index, double k2, double k3) {
        var pit = SHOTS.get(index).pit().orElseThrow();
        var curvature = MatrixUtils.inverse(MatrixUtils.createRealMatrix(
                pit.covariance().stream().map(Vectors::array).toArray(double[][]::new)));
        double[] bottom = Vectors.array(pit.bottom().point());
        var struck = curvature.getSubMatrix(1, 2, 1, 2);
        struck.setEntry(1, 0, curvature.getEntry(2, 0));

        // The program keeps its vectors as rows, which matters once the matrix is not symmetric.
        double[] shift = MatrixUtils.inverse(struck)
                .preMultiply(new double[] {curvature.getEntry(1, 0) * bottom[0], curvature.getEntry(2, 0) * bottom[0]});
        double[] away = {-bottom[0], shift[0], shift[1]};

        assertThat(new double[] {bottom[1] + shift[0], bottom[2] + shift[1]})
                .containsExactly(new double[] {k2, k3}, within(0.00015));
        assertThat(pit.bottom().value() + Vectors.dot(away, curvature.operate(away)))
                .isGreaterThan(
                        SHOTS.get(index).proposal().orElseThrow().bottom().value());
    }

    private static void assertClose(DoubleStream computed, double... printed) {
        double[] values = computed.toArray();
        for (int i = 0; i < printed.length; i++) {
            assertThat(values[i]).isCloseTo(printed[i], withinPercentage(0.3));
        }
    }
}
