package offprint.app.lessons.special;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.special.Mathieu;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Digits;

/** The values that the reader asked for, each with only the digits that rounding has left it. */
final class MathieuValues {
    /** A bound on the error of a Fourier coefficient, of which the largest is near 1. */
    static final double COEFFICIENT_ERROR = 1e-14;

    private static final int DIGITS = 10;

    private record Value(String what, double at, double value, double error) {}

    private MathieuValues() {}

    static Figure figure(Mathieu solution, String name, List<Double> xs, List<Double> zs) {
        List<Value> rows = new ArrayList<>();
        for (double x : xs) {
            double angles = Math.ulp(x) * (solution.order() + 2 * Math.sqrt(solution.q()));
            rows.add(new Value(name, x, solution.periodic(x), 4 * COEFFICIENT_ERROR + 2 * angles));
        }
        List<Value> second = new ArrayList<>();
        for (double z : zs) {
            Mathieu.Radial value = solution.radial(z);
            Mathieu.Radial error = solution.radialError(z);
            rows.add(new Value("Radial, first kind", z, value.first(), error.first()));
            second.add(new Value("Radial, second kind", z, value.second(), error.second()));
        }
        rows.addAll(second);
        return Figure.of(
                "values",
                "Values",
                "The periodic solution at each x that you gave, and the radial solutions at each z. A value has only the digits that hold, and is shown as 0 if none does.",
                table(rows));
    }

    private static Table table(List<Value> rows) {
        Table plain = Table.of(rows)
                .text("Solution", Value::what)
                .number("At", Value::at)
                .number("Value", Value::value)
                .number("Rounding error under", Value::error, Digits::bound)
                .build();
        return Held.shown(
                plain,
                2,
                rows.stream()
                        .map(row -> Digits.write(row.value, row.error, DIGITS))
                        .toList());
    }
}
