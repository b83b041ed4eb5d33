package offprint.app.lessons.matrices;

import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.exact.Square;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** Squares a number. */
@AutoService(Lesson.class)
public final class SquareLesson implements Lesson {
    private static final Field<Double> X = Fields.number("x", "Number", -10, 10)
            .help("The number to square.")
            .byDefault("3")
            .slider(-10, 10, 0.5)
            .build();

    record Result(double square) {}

    @Override
    public String slug() {
        return "square";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(X);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        double x = inputs.get(X);
        return new Outcome(new Result(Square.of(x).value()), List.of(), () -> report(x));
    }

    private static Report report(double x) {
        Plot plot = Plot.on(Axis.of("x"), Axis.of("x²"))
                .add(Layer.of(Style.LINE, Role.INK, Points.sampled(-10, 10, 81, t -> t * t)))
                .add(Layer.of(Style.MARKERS, Role.ACCENT, Points.of(x, x * x)))
                .build();
        Table data = Table.of(List.of(x))
                .number("x", t -> t)
                .number("x²", t -> t * t)
                .build();
        return new Report(
                "The square is " + Numbers.brief(x * x) + ".",
                List.of(Headline.brief("Square", x * x)),
                List.of(new Figure("curve", "Curve", "The dot marks your number on the parabola.", plot, data)),
                List.of());
    }
}
