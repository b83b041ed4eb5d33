package offprint.app.lessons.interval;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.interval.Interval;
import offprint.algorithms.interval.Machine;
import offprint.algorithms.interval.Reciprocal;
import offprint.algorithms.interval.Rectangle;
import offprint.app.input.Reading;
import offprint.app.input.interval.TypedRectangle;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import org.jspecify.annotations.Nullable;

/** Rokne and Lancaster's Algorithm 86. */
@AutoService(Lesson.class)
public final class ComplexIntervalsLesson implements Lesson {
    private static final int ENDS_REVERSED = 1;
    private static final int DIVISOR_HOLDS_ZERO = 2;

    private static final Field<TypedRectangle> A = operand("a", "A", "A1, A2")
            .help("A number or a range for each part: [1,2] - 0.5i.")
            .byDefault("1")
            .build();
    private static final Field<TypedRectangle> B = operand("b", "B", "B1, B2")
            .help("When dividing, it must stay clear of zero.")
            .byDefault("[5,6] + [-3,-1]i")
            .build();
    private static final Field<Operation> OPERATION = Fields.choice(
                    "operation",
                    "Operation",
                    Operation.class,
                    Arrays.stream(Operation.values()).map(Operation::formula).toArray(String[]::new))
            .help("Division is the hard one.")
            .byDefault("divide")
            .build();
    private static final Field<Arithmetic> ARITHMETIC = Fields.choice(
                    "arithmetic", "Arithmetic", Arithmetic.class, "IEEE double", "IBM 360")
            .help("Doubles are rigorous. The 360 gives the digits printed in 1975.")
            .byDefault("ieee")
            .build();

    record Result(
            int errorFlag,
            @Nullable List<Double> re,
            @Nullable List<Double> im,
            @Nullable Double area,
            @Nullable Boolean simpleFails,
            @Nullable List<Double> simpleRe,
            @Nullable List<Double> simpleIm,
            @Nullable Double simpleArea) {

        static Result of(int flag, Optional<Rectangle> answer, boolean divided, Optional<Rectangle> simple) {
            return new Result(
                    flag,
                    ends(answer.map(Rectangle::re)),
                    ends(answer.map(Rectangle::im)),
                    answer.map(Rectangle::area).orElse(null),
                    divided ? simple.isEmpty() : null,
                    ends(simple.map(Rectangle::re)),
                    ends(simple.map(Rectangle::im)),
                    simple.map(Rectangle::area).orElse(null));
        }

        static Result flagged(int flag) {
            return of(flag, Optional.empty(), false, Optional.empty());
        }

        private static @Nullable List<Double> ends(Optional<Interval> interval) {
            return interval.map(part -> List.of(part.lo(), part.hi())).orElse(null);
        }
    }

    @Override
    public String slug() {
        return "complex-intervals";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(A, B, OPERATION, ARITHMETIC);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Problem problem = new Problem(inputs.get(A), inputs.get(B), inputs.get(OPERATION), inputs.get(ARITHMETIC));
        if (problem.typedA().isReversed() || problem.typedB().isReversed()) {
            return new Outcome(Result.flagged(ENDS_REVERSED), List.of(), () -> IntervalReport.reversed(problem));
        }
        Optional<Rectangle> answer = problem.operation().apply(problem.calculator(), problem.a(), problem.b());
        if (answer.isEmpty()) {
            return new Outcome(Result.flagged(DIVISOR_HOLDS_ZERO), List.of(), () -> IntervalReport.holdsZero(problem));
        }
        boolean divided = problem.operation() == Operation.DIVIDE;
        Optional<Rectangle> simple =
                divided ? problem.calculator().divideSimply(problem.a(), problem.b()) : Optional.empty();
        List<String> notes = problem.arithmetic() == Arithmetic.IBM
                ? List.of(
                        "The 360’s adder drops digits before it rounds, so its box can miss the true result. IEEE doubles cannot.")
                : List.of();
        return new Outcome(
                Result.of(0, answer, divided, simple),
                notes,
                () -> new IntervalReport(problem, answer.get(), simple).report());
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        Machine machine = inputs.get(ARITHMETIC).machine();
        return EdgeDrill.of(EdgeWalk.of(Reciprocal.of(inputs.get(B).on(machine), machine)));
    }

    private static Field.Builder<TypedRectangle> operand(String name, String label, String original) {
        return Fields.<TypedRectangle>text(name, label, (text, others) -> Reading.of(TypedRectangle.parse(text)))
                .original(original)
                .limit("each number 0 or of size 1e-15 to 1e15, in up to 80 characters");
    }
}
