package offprint.algorithms.minimise;

import java.util.List;

/** A point and the function's value there, which may not be finite. */
public record Sample(List<Double> point, double value) {}
