package offprint.app.lessons.maps;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** A polynomial through a costly surface at Chebyshev points, to stand in for it when contours need thousands of values. */
final class Patch implements DoubleBinaryOperator {
    private static final int ORDER = 6;

    /** From −1 to 1. */
    private static final double[] NODES = IntStream.range(0, ORDER)
            .mapToDouble(i -> Math.cos(Math.PI * (i + 0.5) / ORDER))
            .toArray();

    private final Window window;
    private final double[][] heights = new double[ORDER][ORDER];

    Patch(DoubleBinaryOperator surface, Window window) {
        this.window = window;
        for (int i = 0; i < ORDER; i++) {
            for (int j = 0; j < ORDER; j++) {
                heights[i][j] = surface.applyAsDouble(
                        window.x() + NODES[i] * window.halfWidth(), window.y() + NODES[j] * window.halfHeight());
            }
        }
    }

    @Override
    public double applyAsDouble(double x, double y) {
        double[] across = weights((x - window.x()) / window.halfWidth());
        double[] up = weights((y - window.y()) / window.halfHeight());
        double sum = 0;
        for (int i = 0; i < ORDER; i++) {
            for (int j = 0; j < ORDER; j++) {
                sum += across[i] * up[j] * heights[i][j];
            }
        }
        return sum;
    }

    /** Lagrange's. */
    private static double[] weights(double t) {
        double[] weights = new double[ORDER];
        for (int i = 0; i < ORDER; i++) {
            double above = 1;
            double below = 1;
            for (int j = 0; j < ORDER; j++) {
                above *= i == j ? 1 : t - NODES[j];
                below *= i == j ? 1 : NODES[i] - NODES[j];
            }
            weights[i] = above / below;
        }
        return weights;
    }
}
