package offprint.app.lessons.approximate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * One side of a point where a formula has no value but does have a limit, as sin(x)/x has at 0. Close to such a point the
 * formula may lose all its digits, so a patch stands in for it.
 *
 * @param reach how far the patch extends; negative for the left side
 * @param error how far the patch may be out
 */
record Hole(double at, double reach, DoubleUnaryOperator patch, double error) {
    /** The side is 1 for the right and −1 for the left. Empty if there is no finite limit. */
    static Optional<Hole> beside(DoubleUnaryOperator f, double at, int side) {
        return DoubleStream.of(0x1p-2, 0x1p-5, 0x1p-8, 0x1p-11)
                .mapToObj(width -> smooth(f, at, side * width))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> steep(f, at, side));
    }

    double limit() {
        return patch.applyAsDouble(at);
    }

    boolean covers(double x) {
        return x == at || (x > at == reach > 0 && Math.abs(x - at) < Math.abs(reach));
    }

    /** Two polynomials through values of f that stay clear of the point must agree on what lies there. */
    private static Optional<Hole> smooth(DoubleUnaryOperator f, double at, double width) {
        DoubleUnaryOperator rough = through(f, width, at, 11);
        DoubleUnaryOperator fine = through(f, width, at, 14);
        double error = Math.abs(fine.applyAsDouble(at) - rough.applyAsDouble(at));
        double scale = Math.max(Math.abs(f.applyAsDouble(at + width)), Math.abs(f.applyAsDouble(at + width / 3)));
        return error <= 1e-9 * scale && Double.isFinite(error)
                ? Optional.of(new Hole(at, width / 256, fine, error))
                : Optional.empty();
    }

    /** No polynomial follows x ln x to 0, but its values settle on the way there. */
    private static Optional<Hole> steep(DoubleUnaryOperator f, double at, int side) {
        double nearest = at == 0 ? 0x1p-200 : Math.ulp(at);
        double limit = f.applyAsDouble(at + side * nearest);
        double[] gaps = DoubleStream.of(0x1p-4, 0x1p-12, 0x1p-20, at == 0 ? 0x1p-100 : 16 * nearest)
                .map(distance -> Math.abs(f.applyAsDouble(at + side * distance) - limit))
                .toArray();
        return gaps[1] <= gaps[0] && gaps[2] <= gaps[1] && gaps[3] <= 1e-6 * gaps[0] && Double.isFinite(gaps[0])
                ? Optional.of(new Hole(at, 0, x -> Math.abs(limit) <= gaps[3] ? 0 : limit, gaps[3]))
                : Optional.empty();
    }

    /** The polynomial through f at Chebyshev's points. */
    private static DoubleUnaryOperator through(DoubleUnaryOperator f, double width, double at, int count) {
        double[] xs = IntStream.range(0, count)
                .mapToDouble(j -> at + width * (1 - StrictMath.cos(Math.PI * (j + 0.5) / count)) / 2)
                .toArray();
        return new PolynomialFunctionLagrangeForm(xs, Arrays.stream(xs).map(f).toArray())::value;
    }
}
