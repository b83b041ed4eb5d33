package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * How the numbers of a fit would scatter over repeated noise. The indices here have x3² and x4² in place of a product's x3 and x4.
 *
 * @param covariance of the indices, with the index of every valley held still
 */
record Scatter(Envelope envelope, RealMatrix covariance, List<Valley> valleys) {
    /** Empty if the data cannot tell the indices apart. */
    static Optional<Scatter> of(Envelope envelope, NormalEquations equations, double variance, double window) {
        Function<List<Integer>, Optional<RealMatrix>> holding = held -> equations
                .holding(held)
                .inverse()
                .map(inverse -> inSquares(envelope, inverse).scalarMultiply(variance));
        Optional<RealMatrix> allFree = holding.apply(List.of());
        List<Integer> suspects = Valley.lesserWidths(envelope).stream()
                .filter(equations::hasEffect)
                .filter(index -> allFree.map(
                                all -> Valley.of(envelope, index, all, window).nearsPureShape())
                        .orElse(true))
                .toList();
        // Bands of middling shape that only trade it with each other are left to the plain covariance.
        List<Integer> held = valleys(envelope, suspects, holding, window).stream()
                .filter(valley -> valley.nearsPureShape() || valley.isLopsided())
                .map(Valley::index)
                .toList();
        // With its fellows held still a valley looks shorter than it is, and with them free it looks endless.
        List<Valley> valleys = valleys(envelope, held, holding, window).stream()
                .map(valley -> valley.atMost(Math.max(
                        1,
                        allFree.map(all -> Valley.of(envelope, valley.index(), all, window)
                                        .errorsFromZero())
                                .orElse(0.0))))
                .toList();
        return (held.isEmpty() ? allFree : holding.apply(held))
                .filter(rest -> valleys.size() == held.size())
                .map(rest -> new Scatter(envelope, rest, valleys));
    }

    OptionalDouble ofBaseline() {
        RealVector slopes = new ArrayRealVector(covariance.getRowDimension());
        slopes.setEntry(slopes.getDimension() - 1, 1 / Indices.LN_10);
        return error(slopes, valley -> valley.varianceOf(slopes));
    }

    StandardErrors.OfBand ofBand(int number) {
        Band band = envelope.bands().get(number);
        BandShape shape = envelope.shape();
        double[] areaSlopes =
                shape instanceof SumShape sum ? sum.areaGradient(band) : new ProductShape().areaGradient(band);
        return new StandardErrors.OfBand(
                errorOf(number, Band::height, 1, 0, 0, 0),
                errorOf(number, Band::centre, 0, 1, 0, 0),
                errorOf(number, Band::x3, 0, 0, 1, 0),
                errorOf(number, Band::fourth, 0, 0, 0, 1),
                errorOf(number, shape::area, areaSlopes));
    }

    /** A small change in an index x changes its square by 2x times as much. */
    private static RealMatrix inSquares(Envelope envelope, double[][] covariance) {
        double[] x = Indices.of(envelope);
        for (int index : Indices.squared(envelope)) {
            for (int other = 0; other < x.length; other++) {
                covariance[index][other] *= 2 * x[index];
                covariance[other][index] *= 2 * x[index];
            }
        }
        return MatrixUtils.createRealMatrix(covariance);
    }

    /** The valley of each index, with the other indices of the list held still. */
    private static List<Valley> valleys(
            Envelope envelope,
            List<Integer> indices,
            Function<List<Integer>, Optional<RealMatrix>> holding,
            double window) {
        List<Valley> valleys = new ArrayList<>();
        for (int index : indices) {
            holding.apply(indices.stream().filter(other -> other != index).toList())
                    .ifPresent(covariance -> valleys.add(Valley.of(envelope, index, covariance, window)));
        }
        return valleys;
    }

    /** The error of a quantity of one band, whose slopes along that band's own four numbers are given. */
    private OptionalDouble errorOf(int number, ToDoubleFunction<Band> quantity, double... bandSlopes) {
        Band band = envelope.bands().get(number);
        double[] stretch = Indices.units(envelope.shape());
        if (envelope.shape() instanceof ProductShape) {
            stretch[Indices.X3] = 2 * band.x3();
            stretch[Indices.FOURTH] = 2 * band.fourth();
        }
        RealVector slopes = new ArrayRealVector(covariance.getRowDimension());
        for (int k = 0; k < Indices.PER_BAND; k++) {
            slopes.setEntry(number * Indices.PER_BAND + k, stretch[k] == 0 ? 0 : bandSlopes[k] / stretch[k]);
        }
        return error(
                slopes,
                valley -> valley.index() / Indices.PER_BAND == number
                        ? valley.varianceOfOwn(quantity)
                        : valley.varianceOf(slopes));
    }

    /** Empty for something that was not fitted. */
    private OptionalDouble error(RealVector slopes, ToDoubleFunction<Valley> inValley) {
        double variance = slopes.dotProduct(covariance.operate(slopes))
                + valleys.stream().mapToDouble(inValley).sum();
        return variance > 0 && Double.isFinite(variance)
                ? OptionalDouble.of(Math.sqrt(variance))
                : OptionalDouble.empty();
    }
}
