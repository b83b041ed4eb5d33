package offprint.app.lessons.exact;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.exact.ExactSolver;
import offprint.algorithms.exact.RoundedElimination;
import offprint.app.input.exact.SquareReader;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Fractions;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Bergson's certification of Algorithms 41 and 269. */
@AutoService(Lesson.class)
public final class DeterminantsLesson implements Lesson {
    static final int FEWEST_DIGITS = 2;
    static final int MOST_DIGITS = 16;
    static final String MATRIX_FIELD = "matrix";

    private static final Field<List<List<BigFraction>>> MATRIX = Fields.<List<List<BigFraction>>>table(
                    MATRIX_FIELD,
                    "Matrix",
                    5,
                    (text, columns, others) -> SquareReader.read(text, columns, ExactNumbers::fraction))
            .help("Decimals or fractions, a row to a line.")
            .limit("order 1 to 12; each entry 0 or of size 1e-20 to 1e20")
            .byDefault("1e-10 1 1\n1 1 2\n1 3 1")
            .build();

    private static final Field<Integer> DIGITS = Fields.whole("digits", "Digits", FEWEST_DIGITS, MOST_DIGITS)
            .help("Every operation is rounded to this many.")
            .byDefault("9")
            .slider(FEWEST_DIGITS, MOST_DIGITS, 1)
            .build();

    private static final Field<Timings> TIMINGS = Fields.<Timings>table(
                    "timings", "Timings", 5, (text, columns, others) -> Timings.read(text, columns))
            .help("The order, then each method’s time. The default is Bergson’s minutes.")
            .limit("2 to 50 rows of positive numbers")
            .byDefault("10 0.87 0.78\n15 2.77 2.18\n20 6.47 4.78\n25 12.47 8.99\n30 21.37 14.98")
            .folded()
            .build();

    record Result(
            String exact,
            @Nullable Double plain,
            @Nullable Double equilibrated,
            Timings.Law plainLaw,
            Timings.Law equilibratedLaw,
            double percentFaster,
            List<Double> savings) {}

    @Override
    public String slug() {
        return "determinants";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(MATRIX, DIGITS, TIMINGS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        List<List<BigFraction>> matrix = inputs.get(MATRIX);
        Timings timings = inputs.get(TIMINGS);
        BigFraction exact = exact(matrix);
        int digits = inputs.get(DIGITS);
        RoundedElimination.Determinant plain = RoundedElimination.of(matrix, RoundedElimination.Method.PLAIN, digits);
        RoundedElimination.Determinant scaled =
                RoundedElimination.of(matrix, RoundedElimination.Method.EQUILIBRATED, digits);
        Result result = new Result(
                Fractions.exact(exact),
                plain.value().doubleValue(),
                scaled.value().doubleValue(),
                timings.law(Timings.Trial::plain),
                timings.law(Timings.Trial::equilibrated),
                timings.percentFaster(),
                timings.trials().stream().map(Timings.Trial::saving).toList());
        return new Outcome(
                result, List.of(), new DeterminantReport(matrix, digits, plain, scaled, exact, timings)::report);
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return PivotDrill.of(inputs.get(MATRIX), inputs.get(DIGITS));
    }

    /** Clears each row of its fractions, and then needs only whole numbers. */
    private static BigFraction exact(List<List<BigFraction>> matrix) {
        List<BigInteger> scales = matrix.stream()
                .map(row -> row.stream()
                        .map(BigFraction::getDenominator)
                        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b)))
                .toList();
        List<List<BigInteger>> whole = IntStream.range(0, matrix.size())
                .mapToObj(i -> matrix.get(i).stream()
                        .map(entry -> entry.multiply(scales.get(i)).getNumerator())
                        .toList())
                .toList();
        return new BigFraction(
                ExactSolver.determinant(whole), scales.stream().reduce(BigInteger.ONE, BigInteger::multiply));
    }
}
