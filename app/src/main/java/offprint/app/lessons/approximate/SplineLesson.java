package offprint.app.lessons.approximate;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.QuinticSpline;
import offprint.app.input.Reading;
import offprint.app.input.tables.NamedColumns;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Words;

/** Our reconstruction of Algorithm 42. */
@AutoService(Lesson.class)
public final class SplineLesson implements Lesson {
    static final String POINTS_FIELD = "points";

    private static final double LARGEST = 1e9;

    /** A hair under 1e-9, so that a gap typed as that is not refused for its rounding. */
    private static final double LEAST_GAP = 0.999999e-9;

    private static final Use X = Use.one("x", "x");
    private static final Use Y = Use.one("y", "y");
    private static final Use SLOPE = Use.one("slope", "slope");
    private static final NamedColumns COLUMNS = new NamedColumns(
            "x, y and a slope",
            NamedColumns.Name.of(X, "x"),
            NamedColumns.Name.of(Y, "y"),
            NamedColumns.Name.of(SLOPE, "slope", "dy/dx", "dydx", "dy", "y'", "y′", "derivative", "gradient"));

    private static final Field<List<QuinticSpline.Knot>> POINTS = Fields.<List<QuinticSpline.Knot>>table(
                    POINTS_FIELD,
                    "Points",
                    6,
                    (text, columns, others) -> COLUMNS.read(text, columns, 2, 100, SplineLesson::knots))
            .help("x, y and the slope on each line.")
            .limit("2 to 100 rows; x rising by at least 1e-9; sizes up to 1e9")
            .byDefault("0 0 1\n1 1 0\n2.5 0 -1\n4 2 1")
            .build();

    private static final Field<Double> SECOND_START = Fields.number(
                    "second-start", "Second derivative at the start", -LARGEST, LARGEST)
            .help("How the curve bends as it sets off.")
            .original("Y21")
            .byDefault("0")
            .slider(-20, 20, 0.5)
            .build();

    private static final Field<Double> SECOND_END = Fields.number("second-end", "And at the end", -LARGEST, LARGEST)
            .help("How it bends as it arrives.")
            .original("Y2N")
            .byDefault("0")
            .slider(-20, 20, 0.5)
            .build();

    private static final Field<List<Double>> AT = Fields.<List<Double>>text("at", "Evaluate at", (text, others) -> {
                List<QuinticSpline.Knot> knots = others.get(POINTS);
                return Reading.of(Fields.numberList(
                        text,
                        0,
                        50,
                        knots.get(0).x(),
                        knots.get(knots.size() - 1).x()));
            })
            .help("Values of x, from the first point to the last.")
            .limit("up to 50 numbers")
            .byDefault("0.5 2 3")
            .tiedToData()
            .build();

    record Result(List<Double> secondDerivatives, List<List<Double>> pieces, List<Double> values) {}

    @Override
    public String slug() {
        return "quintic-spline";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(POINTS, SECOND_START, SECOND_END, AT);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        QuinticSpline spline =
                QuinticSpline.smoothest(inputs.get(POINTS), inputs.get(SECOND_START), inputs.get(SECOND_END));
        Result result = new Result(
                spline.seconds(),
                IntStream.range(0, spline.knots().size() - 1)
                        .mapToObj(spline::piece)
                        .toList(),
                inputs.get(AT).stream().map(spline::value).toList());
        return new Outcome(
                result, List.of(), () -> new SplineReport(spline, inputs.get(AT)).report(inputs.text(POINTS)));
    }

    private static Reading<List<QuinticSpline.Knot>> knots(TablePlan plan) {
        List<QuinticSpline.Knot> knots = new ArrayList<>();
        for (Row row : plan.rows()) {
            if (COLUMNS.uses().stream().anyMatch(use -> Math.abs(plan.number(row, use)) > LARGEST)) {
                throw row.refuse("Use numbers of size up to 1e9.");
            }
            if (!knots.isEmpty()
                    && plan.number(row, X) - knots.get(knots.size() - 1).x() < LEAST_GAP) {
                throw row.refuse(
                        "Each x must be above the one before, by at least 1e-9. Sort the lines, and remove any repeat.");
            }
            knots.add(new QuinticSpline.Knot(plan.number(row, X), plan.number(row, Y), plan.number(row, SLOPE)));
        }
        return Reading.of(List.copyOf(knots), Words.count(knots.size(), "point"));
    }
}
