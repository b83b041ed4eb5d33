package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.minimise.Shot;

/**
 * What a run of LETAGROP arrives at, whether automatic or driven by a tape.
 *
 * @param species with k = 0 for any that was thrown out
 * @param errors the standard deviation of each k, where it is known
 * @param residuals calculated less measured Z, with the offsets and without the weights
 * @param sigma the standard deviation of one measurement; NaN if there are no more points than unknowns
 */
public record Refinement(
        Titration data,
        List<Species> species,
        List<OptionalDouble> errors,
        List<Double> offsets,
        List<Double> residuals,
        double u,
        double sigma,
        boolean converged,
        List<Volley> volleys) {

    /**
     * A shot, in terms of the whole model.
     *
     * @param varied the positions of the species whose k the shot varied
     * @param after every species afterwards
     * @param sigy the standard deviation of one measurement that the pit predicts, if its bottom is above zero
     */
    public record Volley(Shot shot, List<Integer> varied, List<Species> after, OptionalDouble sigy) {
        static Volley of(Shot shot, List<Integer> varied, List<Species> before, int points) {
            double bottom = shot.pit().map(pit -> pit.bottom().value()).orElse(0.0);
            OptionalDouble sigy = bottom > 0
                    ? OptionalDouble.of(Math.sqrt(bottom / (points - varied.size())))
                    : OptionalDouble.empty();
            return new Volley(shot, varied, withK(before, varied, shot.best().point()::get), sigy);
        }

        /** The standard deviation along each twisted axis; empty without a sigy. */
        public List<Double> darr1() {
            return sigy.isEmpty()
                    ? List.of()
                    : shot.pit().orElseThrow().reaches().stream()
                            .map(reach -> reach * sigy.getAsDouble())
                            .toList();
        }

        /** The standard deviation of each constant; empty without a sigy. */
        public List<Double> darr2() {
            return IntStream.range(0, darr1().size())
                    .mapToObj(i -> sigy.getAsDouble()
                            * Math.sqrt(
                                    shot.pit().orElseThrow().covariance().get(i).get(i)))
                    .toList();
        }
    }

    /** β over its standard deviation, if that is known. */
    public OptionalDouble significance(int index) {
        return errors.get(index).stream()
                .map(error -> species.get(index).k() / error)
                .findAny();
    }

    /** The standard deviation of log₁₀ β, if it is known. */
    public OptionalDouble logError(int index) {
        return significance(index).stream()
                .map(ratio -> 1 / (ratio * StrictMath.log(10)))
                .findAny();
    }

    /** U for other values of the constants that a shot varied: with the offsets refitted, or else with the present ones. */
    public double uFor(Volley volley, double[] k, boolean refitOffsets) {
        Cancellation.check();
        double[] bare = new Mixture(withK(volley.after(), volley.varied(), i -> k[i])).residuals(data);
        return data.sumOfSquares(
                bare,
                refitOffsets
                        ? data.bestOffsets(bare)
                        : offsets.stream().mapToDouble(Double::doubleValue).toArray());
    }

    static List<Species> withK(List<Species> species, List<Integer> varied, IntToDoubleFunction k) {
        List<Species> changed = new ArrayList<>(species);
        for (int i = 0; i < varied.size(); i++) {
            changed.set(varied.get(i), species.get(varied.get(i)).withK(k.applyAsDouble(i)));
        }
        return List.copyOf(changed);
    }

    static List<Double> withOffsets(Titration data, double[] bareResiduals, double[] offsets) {
        return IntStream.range(0, bareResiduals.length)
                .mapToObj(i -> bareResiduals[i] + offsets[data.points().get(i).group()])
                .toList();
    }
}
