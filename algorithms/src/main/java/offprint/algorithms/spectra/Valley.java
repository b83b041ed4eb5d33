package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The line along which a nearly pure product band can change its shape at almost no cost. A little x4² is exactly made up for by
 * the height and the baseline, and a little x3² by x4². So the data see only the square of that square, and the usual covariance
 * grows without limit. Here it is that fourth power which scatters normally, and it stops at 0.
 *
 * @param index the position of the band's lesser width index
 * @param oneError how every index moves when the square of that one moves by its usual standard error
 * @param window the width of the spectrum
 */
record Valley(Band band, int index, RealVector oneError, double window) {
    /** A shape is nearly pure if the square is within this many errors of 0. Further off, the usual covariance matches the scatter. */
    private static final double NEAR = 2;

    /** The normal distribution is summed in this many steps, out to this many errors. */
    private static final int STEPS = 100;

    private static final double REACH = 5;

    /** The lesser width index is lifted to this share of the greater, or of one over the window's width. */
    private static final double LIFT = 0.03;

    static Valley of(Envelope envelope, int index, RealMatrix covariance, double window) {
        return new Valley(
                envelope.bands().get(index / Indices.PER_BAND),
                index,
                covariance.getColumnVector(index).mapDivide(Math.sqrt(covariance.getEntry(index, index))),
                window);
    }

    /** For each product band, the position of whichever of x3 and x4 is the smaller. */
    static List<Integer> lesserWidths(Envelope envelope) {
        double[] x = Indices.of(envelope);
        return Arrays.stream(Indices.squared(envelope))
                .filter(i -> i % Indices.PER_BAND == Indices.X3)
                .mapToObj(i -> Math.abs(x[i]) < Math.abs(x[i + 1]) ? i : i + 1)
                .toList();
    }

    /** At a pure shape the valley is too flat for doubles to measure, so it is measured a very little way along. */
    static Envelope offThePureShapes(Envelope envelope, double window) {
        if (envelope.shape() instanceof SumShape) {
            return envelope;
        }

        List<Band> bands = envelope.bands().stream()
                .map(band -> new Band(
                        band.height(),
                        band.centre(),
                        lifted(band.x3(), Math.abs(band.fourth())),
                        lifted(band.fourth(), Math.min(Math.abs(band.x3()), 1 / window))))
                .toList();
        return new Envelope(envelope.shape(), bands, envelope.baseline());
    }

    boolean nearsPureShape() {
        return errorsFromZero() < NEAR;
    }

    /** Whether the lesser width index is under a quarter of the greater. */
    boolean isLopsided() {
        return 16 * Math.min(square(Indices.X3), square(Indices.FOURTH))
                < Math.max(square(Indices.X3), square(Indices.FOURTH));
    }

    double errorsFromZero() {
        return square(index % Indices.PER_BAND) / oneError.getEntry(index);
    }

    /** The same valley, with its error stretched if need be so that the square is no more than this many from 0. */
    Valley atMost(double errors) {
        return new Valley(band, index, oneError.mapMultiply(Math.max(1, errorsFromZero() / errors)), window);
    }

    /** The variance along the valley of a quantity that is linear in the indices. */
    double varianceOf(RealVector slopes) {
        double slope = slopes.dotProduct(oneError);
        return variance(distance -> slope * distance);
    }

    /** The same for any quantity of the valley's own band. */
    double varianceOfOwn(ToDoubleFunction<Band> quantity) {
        return variance(distance -> quantity.applyAsDouble(new Band(
                band.height() + distance * move(Indices.HEIGHT) / Indices.LN_10,
                band.centre() + distance * move(Indices.CENTRE),
                Math.sqrt(Math.max(0, square(Indices.X3) + distance * move(Indices.X3))),
                Math.sqrt(Math.max(0, square(Indices.FOURTH) + distance * move(Indices.FOURTH))))));
    }

    private double variance(DoubleUnaryOperator atDistance) {
        double here = atDistance.applyAsDouble(0);
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < STEPS; i++) {
            double errors = REACH * (2 * (i + 0.5) / STEPS - 1);
            double weight = StrictMath.exp(-errors * errors / 2);
            double offset = atDistance.applyAsDouble(distance(errors)) - here;
            total += weight;
            sum += weight * offset;
            squares += weight * offset * offset;
        }
        return (squares - sum * sum / total) / total;
    }

    /** How far along the valley noise of this many errors leads. It ends where the band's other square reaches 0. */
    private double distance(double errors) {
        int own = index % Indices.PER_BAND;
        int other = Indices.X3 + Indices.FOURTH - own;
        double square = square(own);
        // A Gauss factor that dies away inside the window is no longer made up for, and then x4² itself scatters
        // normally.
        double power = own == Indices.X3 ? 2 : 1 + 1 / (1 + square * window * window / 4);
        double moved = square * StrictMath.pow(Math.max(0, 1 + power * move(own) * errors / square), 1 / power);
        double distance = (moved - square) / move(own);
        return square(other) + distance * move(other) < 0 ? -square(other) / move(other) : distance;
    }

    private double square(int which) {
        return which == Indices.X3 ? band.x3() * band.x3() : band.fourth() * band.fourth();
    }

    private double move(int which) {
        return oneError.getEntry(index - index % Indices.PER_BAND + which);
    }

    private static double lifted(double index, double beside) {
        return index == 0 ? 0 : Math.copySign(Math.max(Math.abs(index), LIFT * beside), index);
    }
}
