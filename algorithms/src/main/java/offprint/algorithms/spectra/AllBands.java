package offprint.algorithms.spectra;

import java.util.List;
import java.util.Optional;

/** The schedule of Programs X and XII: every band moves in every iteration. */
record AllBands(int bands, FitSettings settings) implements Schedule {
    private static final double LEAST_GAIN = 1.002;
    private static final double LOW_GRADIENT = 1e-4;

    @Override
    public Span moving(int iteration) {
        return new Span(0, bands);
    }

    @Override
    public Optional<Fit.Stop> stopAfter(List<Iteration> log) {
        Iteration last = log.get(log.size() - 1);
        if (log.size() > 1 && log.get(log.size() - 2).endSumOfSquares() < LEAST_GAIN * last.endSumOfSquares()) {
            return Optional.of(Fit.Stop.SLOW_CONVERGENCE);
        }
        if (log.size() >= settings.maxIterations()) { // the original runs one more than it is asked to
            return Optional.of(Fit.Stop.ITERATION_LIMIT);
        }
        if (last.gradientLength() < LOW_GRADIENT) {
            return Optional.of(Fit.Stop.LOW_GRADIENT);
        }
        return settings.reached(last.misfit()) ? Optional.of(Fit.Stop.TARGET_REACHED) : Optional.empty();
    }
}
