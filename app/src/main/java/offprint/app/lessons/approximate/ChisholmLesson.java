package offprint.app.lessons.approximate;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.approximate.Chisholm;
import offprint.algorithms.approximate.Polynomial;
import offprint.algorithms.formula.Formula;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.approximate.CoefficientsReader;
import offprint.app.input.notation.FormulaReader;
import offprint.app.input.notation.NamedPoint;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** Hughes Jones, Graves-Morris and Makinson's Algorithm 85. */
@AutoService(Lesson.class)
public final class ChisholmLesson implements Lesson {
    static final int HIGHEST_ORDER = 6;
    static final String AT_FIELD = "at";
    private static final List<String> NAMES = List.of("x", "y");

    /** Where the series comes from. */
    enum Source {
        FUNCTION,
        TABLE
    }

    private static final Field<Source> SOURCE = Fields.choice(
                    "source", "Series from", Source.class, "A function", "A table")
            .help("Only the one that you choose is read.")
            .byDefault("function")
            .build();

    private static final Field<Integer> ORDER = Fields.whole("order", "Order", 1, HIGHEST_ORDER)
            .help("The highest power of x, and of y, above and below the line.")
            .original("m")
            .byDefault("2")
            .slider(1, HIGHEST_ORDER, 1)
            .build();

    private static final Field<Optional<Expanded>> FUNCTION = Fields.<Optional<Expanded>>formula(
                    "function",
                    "Function",
                    (text, others) -> others.get(SOURCE) == Source.FUNCTION
                            ? expand(text, others.get(ORDER)).map(Optional::of)
                            : Reading.of(Optional.empty()))
            .help("In x and y, and smooth at the origin.")
            .byDefault("1/sqrt(1-x-y/2)")
            .onlyWhen(SOURCE, Source.FUNCTION)
            .build();

    private static final Field<Optional<Polynomial>> COEFFICIENTS = Fields.<Optional<Polynomial>>table(
                    "coefficients",
                    "Coefficients",
                    6,
                    (text, columns, others) -> others.get(SOURCE) == Source.TABLE
                            ? CoefficientsReader.read(text, columns, degree(others.get(ORDER)))
                                    .map(Optional::of)
                            : Reading.of(Optional.empty()))
            .help("Powers of x go down and powers of y across, from 0. Fractions are welcome.")
            .limit("every term up to total degree 2m + 1, except the two on the axes")
            .byDefault("1 1 1/2 1/6 1/24\n1 1 1/2 1/6 1/24\n1/2 1/2 1/4 1/12\n1/6 1/6 1/12\n1/24 1/24")
            .onlyWhen(SOURCE, Source.TABLE)
            .build();

    private static final Field<List<Double>> AT = Fields.<List<Double>>text(
                    AT_FIELD, "Evaluate at", (text, others) -> Reading.of(point(text)))
            .help("The approximant is the same wherever this is.")
            .limit("both x and y")
            .byDefault("x=0.5, y=0.5")
            .build();

    /** A formula and its series, which goes as far as the highest order needs. */
    private record Expanded(Formula formula, Polynomial series) {}

    record Result(
            String outcome,
            @Nullable Integer singularBlock,
            List<Integer> blockSizes,
            List<List<Double>> series,
            @Nullable List<List<Double>> numerator,
            @Nullable List<List<Double>> denominator,
            @Nullable Double value,
            @Nullable Double taylorValue,
            @Nullable Double functionValue,
            String solutions) {}

    @Override
    public String slug() {
        return "chisholm";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(SOURCE, FUNCTION, COEFFICIENTS, ORDER, AT);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        int order = inputs.get(ORDER);
        Optional<Expanded> typed = inputs.get(FUNCTION);
        Polynomial series =
                typed.map(Expanded::series).or(() -> inputs.get(COEFFICIENTS)).orElseThrow();
        Chisholm approximant = Chisholm.of(series, order);
        Rivals rivals = new Rivals(typed.map(Expanded::formula), series, approximant);
        double x = inputs.get(AT).get(0);
        double y = inputs.get(AT).get(1);
        boolean solved = approximant.exists();
        Result result = new Result(
                solved ? "solved" : "singular",
                solved ? null : approximant.prongsSolved() + 1,
                approximant.blockSizes(),
                series.upTo(degree(order)).rows(),
                solved ? approximant.numerator().rows() : null,
                solved ? approximant.denominator().rows() : null,
                approximant.value(x, y),
                rivals.taylor().value(x, y),
                rivals.truth(x, y),
                Words.key(approximant.solutions(series)));
        return new Outcome(result, List.of(), () -> new ChisholmReport(rivals, x, y).report());
    }

    static int degree(int order) {
        return 2 * order + 1;
    }

    private static Reading<Expanded> expand(String text, int order) {
        return FormulaReader.read(text, NAMES).map(formula -> {
            Polynomial series =
                    Polynomial.of(FormulaReader.pointing(text, () -> formula.series(degree(HIGHEST_ORDER))));
            if (!series.upTo(degree(order)).rows().stream()
                    .flatMap(List::stream)
                    .allMatch(Double::isFinite)) {
                throw new InputException(
                        "This has no power series at the origin, as it is written. Move the trouble away, as in sqrt(1+x+y), or type the coefficients as a table.");
            }
            return new Expanded(formula, series);
        });
    }

    private static List<Double> point(String text) {
        NamedPoint point = NamedPoint.parse(text, 2, 2);
        if (!point.names().containsAll(NAMES)) {
            throw new InputException("The variables here are x and y. Write it like x=0.5, y=0.5.");
        }
        return NAMES.stream()
                .map(name -> point.values().get(point.names().indexOf(name)))
                .toList();
    }
}
