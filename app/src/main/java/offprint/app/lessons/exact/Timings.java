package offprint.app.lessons.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The times that two methods took on matrices of several orders, and the laws that fit them. */
record Timings(List<Trial> trials) {
    private static final double LEAST = 1e-12;
    private static final double MOST = 1e12;
    private static final Use ORDER = Use.one("n", "N");
    private static final Use PLAIN = Use.one("t1", "T1");
    private static final Use EQUILIBRATED = Use.one("t2", "T2");
    private static final NamedColumns COLUMNS = new NamedColumns(
            "an order and two times",
            NamedColumns.Name.of(ORDER, "n", "order", "size"),
            NamedColumns.Name.of(PLAIN, "t1"),
            NamedColumns.Name.of(EQUILIBRATED, "t2"));

    record Trial(double order, double plain, double equilibrated) {
        double saving() {
            return 100 * (1 - equilibrated / plain);
        }
    }

    record Law(@Nullable Double coefficient, double exponent) {}

    static Reading<Timings> read(String text, ColumnChoice columns) {
        return COLUMNS.read(text, columns, 2, 50, Timings::of);
    }

    private static Reading<Timings> of(TablePlan plan) {
        List<Trial> trials = new ArrayList<>();
        for (Row row : plan.rows()) {
            if (COLUMNS.uses().stream()
                    .map(use -> plan.number(row, use))
                    .anyMatch(value -> value < LEAST || value > MOST)) {
                throw row.refuse("Use positive numbers, from 1e-12 to 1e12.");
            }
            trials.add(new Trial(plan.number(row, ORDER), plan.number(row, PLAIN), plan.number(row, EQUILIBRATED)));
        }
        Timings timings = new Timings(trials);
        if (!Double.isFinite(timings.law(Trial::plain).exponent() + timings.percentFaster())) {
            throw new InputException(
                    "No line can be fitted. Give at least two different orders, and two different times for the first method.");
        }
        return Reading.of(timings, Words.count(trials.size(), "trial"));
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
