package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Where a fit would have ended had it not stopped. This is our check of the bulletin's stopping rules, and no part of its
 * programs: Marquardt's method on every band at once, in the squares of a product's width indices, under the same restraints.
 */
public record RunOn(Envelope end, double sumOfSquares) {
    private static final int MOST_ITERATIONS = 100;
    private static final int FEWEST_ITERATIONS = 8;

    /** The largest fits get fewer iterations, so that the check makes about this many multiplications at most. */
    private static final double MOST_WORK = 3e8;

    /** It ends after two iterations in a row that each gain less than this share. */
    private static final double LEAST_GAIN = 1e-5;

    private static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e6;

    public static RunOn from(Fit fit, Spectrum spectrum, Slit slit, Restraints restraints) {
        Descent descent =
                new Descent(fit, Objective.forChecking(spectrum, fit.end(), slit, /* bySquares= */ true), restraints);
        double size = descent.x.length;
        double work = spectrum.size() * size * (size / 2 + 2 * slit.reach() + 20);
        double most = Math.max(FEWEST_ITERATIONS, Math.min(MOST_ITERATIONS, MOST_WORK / work));
        int slow = 0;
        for (int i = 0; i < most && slow < 2; i++) {
            double before = descent.sumOfSquares;
            if (!descent.iterate()) {
                break;
            }
            slow = descent.sumOfSquares > (1 - LEAST_GAIN) * before ? slow + 1 : 0;
        }
        return new RunOn(Indices.toEnvelope(fit.end().shape(), descent.x), descent.sumOfSquares);
    }

    private static final class Descent {
        private final Objective objective;
        private final Restraints restraints;
        private final Span bands;
        private final int[] squared;

        /** The indices that are 0. A band that starts as a pure shape stays one, so the fit could never have moved them. */
        private final List<Integer> pure;

        private double[] x;
        private double sumOfSquares;
        private double damping = 1e-4;

        Descent(Fit fit, Objective objective, Restraints restraints) {
            this.objective = objective;
            this.restraints = restraints;
            bands = new Span(0, fit.end().bands().size());
            squared = Indices.squared(fit.end());
            x = Indices.of(fit.end());
            pure = Arrays.stream(squared).filter(i -> x[i] == 0).boxed().toList();
            sumOfSquares = fit.misfit().sumOfSquares();
        }

        /** Raises the damping until a step helps. False if none does. */
        boolean iterate() {
            NormalEquations free = objective.linearise(x, bands).holding(pure);
            double[] from = x.clone();
            Arrays.stream(squared).forEach(i -> from[i] *= from[i]);
            // A square that is at 0 and would go below it is left out, so that the others do not count on its moving.
            double[] to = free.step(from, damping).orElse(from);
            NormalEquations equations = free.holding(Arrays.stream(squared)
                    .filter(i -> from[i] == 0 && to[i] < 0)
                    .boxed()
                    .toList());
            for (; damping <= MOST_DAMPING; damping *= 5) {
                Cancellation.check();
                double[] trial =
                        equations.step(from, damping).map(this::allowed).orElse(x);
                double sum = objective.sumOfSquares(trial);
                if (sum < sumOfSquares) {
                    x = trial;
                    sumOfSquares = sum;
                    damping = Math.max(damping / 8, LEAST_DAMPING);
                    return true;
                }
            }
            return false;
        }

        private double[] allowed(double[] trial) {
            Arrays.stream(squared).forEach(i -> trial[i] = Math.sqrt(Math.max(0, trial[i])));
            for (int band = 0; band < bands.size(); band++) {
                restraints.apply(objective.shape(), trial, band * Indices.PER_BAND, x);
            }
            return trial;
        }
    }
}
