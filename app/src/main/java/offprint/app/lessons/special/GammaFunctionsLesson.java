package offprint.app.lessons.special;

import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.special.GammaMethod;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Digits;
import org.jspecify.annotations.Nullable;

/** Pike and Hill's Remarks on five algorithms for the gamma function. */
@AutoService(Lesson.class)
public final class GammaFunctionsLesson implements Lesson {

    private static final Field<List<Double>> X = Fields.numbers("x", "x", 1, 50, GammaRace.LEAST_X, GammaRace.LARGEST_X)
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
        GammaRatio ratio = GammaRatio.of(inputs.get(NUMERATOR), inputs.get(DENOMINATOR));
        Result result = new Result(
                Values.of(GammaMethod.HASTINGS, xs),
                Values.of(GammaMethod.RECIPROCAL, xs),
                Values.of(GammaMethod.CHEBYSHEV, xs),
                Values.of(GammaMethod.STIRLING, xs),
                ratio.logarithm(),
                ratio.value().orElse(null),
                ratio.directOverflows());
        List<String> notes = ratio.error() > 1e-8
                ? List.of("The two logarithms are so large that their difference may be out by "
                        + Digits.bound(ratio.error()) + ", and the ratio by that share of itself.")
                : List.of();
        return new Outcome(result, notes, () -> new GammaReport(xs, ratio, X.name()).report());
    }
}
