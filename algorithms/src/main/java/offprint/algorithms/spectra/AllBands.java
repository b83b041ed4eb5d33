package offprint.algorithms.spectra;

import java.util.List;
import java.util.Optional;

/** The schedule of Programs X and XII: every band moves every time. */
record AllBands(int bands, FitSettings settings) implements Schedule {
    /** An iteration must divide the sum of squares by at least this. */
    private static final double LEAST_GAIN = 1.002;

    private static final double LOW_GRADIENT = 1e-4;

    @Override
    public Span moving(int iteration) {
        return new Span(0, bands);
    }

    /** Returns the first of the four stopping tests to be met, if any is. */
    @Override
    public Optional<Fit.Stop> stopAfter(List<Iteration> log) {
        // @start region=stop
        int count = log.size();
        Iteration last = log.get(count - 1);
        double enough = LEAST_GAIN * last.endSumOfSquares();
        if (count > 1 && log.get(count - 2).endSumOfSquares() < enough) {
            return Optional.of(Fit.Stop.SLOW_CONVERGENCE);
        }
        // The original runs one more than it is asked to.
        if (count >= settings.maxIterations()) {
            return Optional.of(Fit.Stop.ITERATION_LIMIT);
        }
        if (last.gradientLength() < LOW_GRADIENT) {
            return Optional.of(Fit.Stop.LOW_GRADIENT);
        }
        if (settings.reached(last.misfit())) {
            return Optional.of(Fit.Stop.TARGET_REACHED);
        }
        return Optional.empty();
        // @end
    }
}
