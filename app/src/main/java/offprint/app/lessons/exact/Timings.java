package offprint.app.lessons.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The times that two methods took on matrices of several orders, and the laws that fit them. */
record Timings(List<Trial> trials) {
    private static final double LEAST = 1e-12;
    private static final double MOST = 1e12;
    private static final NamedColumns COLUMNS = new NamedColumns(List.of("n", "t1", "t2"), 3, "an order and two times");

    record Trial(double order, double plain, double equilibrated) {
        double saving() {
            return 100 * (1 - equilibrated / plain);
        }
    }

    record Law(@Nullable Double coefficient, double exponent) {}

    static Reading<Timings> read(String text) {
        List<Trial> trials = new ArrayList<>();
        Reading<List<Row>> rows = COLUMNS.read(NumberTable.read(text), 2, 50);
        for (Row row : rows.value()) {
            if (IntStream.range(0, 3).anyMatch(column -> row.number(column) < LEAST || row.number(column) > MOST)) {
                throw row.refuse("Use positive numbers, from 1e-12 to 1e12.");
            }
            trials.add(new Trial(row.number(0), row.number(1), row.number(2)));
        }
        Timings timings = new Timings(trials);
        if (!Double.isFinite(timings.law(Trial::plain).exponent() + timings.percentFaster())) {
            throw new InputException(
                    "No line can be fitted. Give at least two different orders, and two different times for the first method.");
        }
        return Reading.of(timings, Words.count(trials.size(), "trial")).noting(rows.notes());
    }

    /** A straight line through the logarithms. */
    Law law(ToDoubleFunction<Trial> time) {
        SimpleRegression line = powerLine(time);
        return new Law(StrictMath.exp(line.getIntercept()), line.getSlope());
    }

    double percentFaster() {
        return 100 * (1 - line(Trial::plain, Trial::equilibrated).getSlope());
    }

    SimpleRegression powerLine(ToDoubleFunction<Trial> time) {
        return line(trial -> StrictMath.log(trial.order()), trial -> StrictMath.log(time.applyAsDouble(trial)));
    }

    SimpleRegression line(ToDoubleFunction<Trial> x, ToDoubleFunction<Trial> y) {
        SimpleRegression line = new SimpleRegression();
        trials.forEach(trial -> line.addData(x.applyAsDouble(trial), y.applyAsDouble(trial)));
        return line;
    }
}
