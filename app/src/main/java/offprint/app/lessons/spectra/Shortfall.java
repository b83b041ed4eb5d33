package offprint.app.lessons.spectra;

import java.util.Optional;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.RunOn;
import offprint.algorithms.spectra.Slit;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.wording.Numbers;

/** How far short of the least sum of squares the 1968 rules stopped a fit. */
record Shortfall(Fit fit, RunOn further, int points) {
    private static final double LEAST_GAIN = 0.01;

    /** Residuals that are this small are rounding, of which any share may come or go. */
    private static final double ROUNDING = 1e-12;

    static Shortfall of(Fit fit, Spectrum spectrum, Slit slit, FitSettings settings) {
        return new Shortfall(fit, RunOn.from(fit, spectrum, slit, settings.restraints()), spectrum.size());
    }

    boolean atMinimum() {
        return gain() <= LEAST_GAIN || fit.misfit().sumOfSquares() <= points * ROUNDING * ROUNDING;
    }

    Optional<String> note() {
        if (atMinimum()) {
            return Optional.empty();
        }
        BandShape shape = fit.end().shape();
        double change = IntStream.range(0, fit.end().bands().size())
                .mapToDouble(i -> Math.abs(shape.area(further.end().bands().get(i))
                                / shape.area(fit.end().bands().get(i))
                        - 1))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Optional.of("The fit stopped short of the minimum. Running on lowers the sum of squares from "
                + Numbers.significant(fit.misfit().sumOfSquares(), 3) + " to "
                + Numbers.significant(further.sumOfSquares(), 3)
                + (change < 0.001 ? "" : ", and changes an area by " + Numbers.brief(100 * change, 2) + "%")
                + ". The standard errors do not allow for that." + remedy());
    }

    private String remedy() {
        return switch (fit.stop()) {
            case TARGET_REACHED -> " Set “Good enough” to 0.";
            case ITERATION_LIMIT -> " Allow it more iterations.";
            case SLOW_CONVERGENCE, LOW_GRADIENT -> "";
        };
    }

    private double gain() {
        return 1 - further.sumOfSquares() / fit.misfit().sumOfSquares();
    }
}
