package offprint.app.lessons.special;

import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.special.GammaMethod;
import offprint.algorithms.special.Stirling;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import org.jspecify.annotations.Nullable;

/** Pike and Hill's Remarks on five algorithms for the gamma function. */
@AutoService(Lesson.class)
public final class GammaFunctionsLesson implements Lesson {
    /** The logarithm of the largest double. */
    private static final double OVERFLOW = 709.78;

    private static final double LARGEST_RATIO = 700;

    private static final Field<List<Double>> X = Fields.numbers("x", "x", 1, 50, 1e-6, 171)
            .help("Where to evaluate Γ, by each method.")
            .byDefault("1 7 25 78")
            .build();

    private static final Field<List<Double>> NUMERATOR = Fields.numbers(
                    "numerator", "A ratio: above the line", 1, 10, 1e-6, 1e9)
            .help("Arguments of Γ to multiply. Γ(n + 1) is n factorial.")
            .byDefault("201")
            .build();

    private static final Field<List<Double>> DENOMINATOR = Fields.numbers(
                    "denominator", "Below the line", 1, 10, 1e-6, 1e9)
            .help("Arguments of Γ to divide by.")
            .byDefault("101 101")
            .build();

    record Result(
            Values hastings,
            Values reciprocal,
            Values chebyshev,
            Values stirling,
            double logRatio,
            @Nullable Double ratio,
            boolean directOverflows) {}

    record Values(List<Double> values, List<Integer> operations, List<Double> errors) {
        static Values of(GammaMethod method, List<Double> xs) {
            return new Values(
                    xs.stream().map(method::gamma).toList(),
                    xs.stream().map(method::operations).toList(),
                    xs.stream().map(method::relativeError).toList());
        }
    }

    @Override
    public String slug() {
        return "gamma-functions";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(X, NUMERATOR, DENOMINATOR);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        List<Double> xs = inputs.get(X);
        double above = inputs.get(NUMERATOR).stream()
                .mapToDouble(Stirling.PUBLISHED::logGamma)
                .sum();
        double below = inputs.get(DENOMINATOR).stream()
                .mapToDouble(Stirling.PUBLISHED::logGamma)
                .sum();
        Result result = new Result(
                Values.of(GammaMethod.HASTINGS, xs),
                Values.of(GammaMethod.RECIPROCAL, xs),
                Values.of(GammaMethod.CHEBYSHEV, xs),
                Values.of(GammaMethod.STIRLING, xs),
                above - below,
                Math.abs(above - below) > LARGEST_RATIO ? null : StrictMath.exp(above - below),
                Math.max(above, below) > OVERFLOW);
        List<String> notes = Math.max(above, below) > 1e7
                ? List.of("The two logarithms are so large that their difference has lost some of its digits.")
                : List.of();
        return new Outcome(result, notes, () -> new GammaReport(xs, above, below, result).report());
    }
}
