package offprint.algorithms.equilibria;

import java.util.function.DoubleUnaryOperator;

/**
 * LETAE: one group's offset improved from three values of its own sum of squares, which is exactly a parabola.
 *
 * @param sigZ the standard deviation of one of the group's points
 * @param darr the standard deviation of the offset
 */
record OffsetShot(double offset, double sigZ, double darr) {
    static OffsetShot of(DoubleUnaryOperator u, double offset, double step, int points) {
        double centre = u.applyAsDouble(offset);
        double ahead = u.applyAsDouble(offset + step);
        double behind = u.applyAsDouble(offset - step);
        double curvature = (ahead + behind) / 2 - centre;
        if (!(curvature > 0)) { // the step was lost in rounding
            return new OffsetShot(offset, Double.NaN, Double.NaN);
        }
        double move = (behind - ahead) / (4 * curvature); // the journal prints this with the opposite sign
        double sigZ = Math.sqrt(Math.max(0, centre - curvature * move * move) / (points - 1));
        return new OffsetShot(offset + step * move, sigZ, sigZ * step / Math.sqrt(curvature));
    }
}
