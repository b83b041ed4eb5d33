package offprint.app.lessons.minimise;

import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.formula.Differentiable;
import offprint.algorithms.minimise.Sample;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * A function in the neighbourhood of one point. A place is measured from that point, in units of the neighbourhood's reach
 * along each axis. No method is charged for what is evaluated here.
 */
final class Ground {
    static final double REACH = 0.01;

    /** This bounds the work on the longest formula. */
    private static final int MOST_SLOPES = 2500;

    private final Differentiable function;
    private final RealVector centre;
    private final RealVector reach;
    private final int sign;
    private int slopes;
    private int gaps;

    private Ground(Differentiable function, RealVector centre, RealVector reach, int sign) {
        this.function = function;
        this.centre = centre;
        this.reach = reach;
        this.sign = sign;
    }

    /** It reaches about 0.01 each way: less if all the coordinates are small, and more along one that is large. */
    static Ground around(Problem problem, Sample point) {
        RealVector centre = new ArrayRealVector(problem.named(point).array());
        double largest = Math.max(
                centre.getLInfNorm(), new ArrayRealVector(problem.start().array()).getLInfNorm());
        double length = largest < 1e-12 ? 1 : Math.min(1, largest);
        return new Ground(problem.function(), centre, centre.map(x -> REACH * length + 1e-4 * Math.abs(x)), 1);
    }

    /** How far a value may be out from its last few roundings. */
    static double rounding(double value) {
        return 4 * Math.ulp(1.0) * Math.abs(value);
    }

    Ground upsideDown() {
        return new Ground(function, centre, reach, -sign);
    }

    RealVector middle() {
        return new ArrayRealVector(centre.getDimension());
    }

    /** A step of this length along one axis. */
    RealVector axis(int index, double length) {
        RealVector step = middle();
        step.setEntry(index, length);
        return step;
    }

    /** A step of about this length, in a fixed direction that no simple formula singles out. */
    RealVector askew(double length) {
        return new ArrayRealVector(IntStream.range(0, centre.getDimension())
                .mapToDouble(i -> length * StrictMath.cos(0.6 + 1.9 * i * i + 0.1 * i))
                .toArray());
    }

    double value(RealVector place) {
        double value = sign * function.value(point(place));
        gaps += Double.isNaN(value) ? 1 : 0;
        return value;
    }

    RealVector slope(RealVector place) {
        Cancellation.check();
        slopes++;
        return new ArrayRealVector(function.gradient(point(place)), false)
                .ebeMultiply(reach)
                .mapMultiplyToSelf(sign);
    }

    /** Whether the slope jumps at the middle. A smooth one changes ten times less over a tenth of the distance. */
    boolean hasCorner() {
        double jump = changeOfSlope(1e-3);
        return jump > changeOfSlope(1e-2) / 2
                && jump > 1e-6 * slope(askew(1e-3)).getLInfNorm();
    }

    /** How many places have had no value. */
    int gaps() {
        return gaps;
    }

    boolean isSpent() {
        return slopes >= MOST_SLOPES;
    }

    private double changeOfSlope(double distance) {
        return slope(askew(distance)).getLInfDistance(slope(askew(-distance)));
    }

    private double[] point(RealVector place) {
        return centre.add(place.ebeMultiply(reach)).toArray();
    }
}
