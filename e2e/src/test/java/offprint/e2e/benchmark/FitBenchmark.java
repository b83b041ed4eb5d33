package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.TimeUnit;
import offprint.algorithms.spectra.BandFitter;
import offprint.algorithms.spectra.Fit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The fit alone, ours beside Hipparchus's. Ours includes its log and its standard errors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class FitBenchmark {
    @Param({"4x200", "20x500", "20x2000", "20x5000"})
    public String size;

    private FitProblem problem;

    /** A race means nothing unless both reach the same place. */
    @Setup
    public void agree() {
        problem = FitProblem.named(size);
        var fit = offprint();
        System.out.printf(
                "%d iterations to %.6g; Hipparchus %.6g%n",
                fit.iterations().size(), fit.misfit().sumOfSquares(), hipparchus());
        assertThat(fit.misfit().sumOfSquares()).isCloseTo(hipparchus(), withinPercentage(1));
    }

    @Benchmark
    public Fit offprint() {
        return BandFitter.fit(problem.spectrum(), problem.start(), FitProblem.SETTINGS);
    }

    @Benchmark
    public double hipparchus() {
        return HipparchusFit.sumOfSquares(problem);
    }
}
