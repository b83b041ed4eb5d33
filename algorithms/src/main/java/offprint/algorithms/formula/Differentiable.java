package offprint.algorithms.formula;

/** A function of several variables that can also give its gradient. */
public interface Differentiable {
    double value(double... point);

    double[] gradient(double... point);
}
