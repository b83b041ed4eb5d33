package offprint.app.lessons.special;

import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.special.Stirling;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;

/** Pike and Hill's Algorithm 291. */
@AutoService(Lesson.class)
public final class LogGammaLesson implements Lesson {
    static final int HIGHEST_THRESHOLD = 30;

    private static final Field<List<Double>> X = Fields.numbers("x", "x", 1, 50, 1e-15, 1e15)
            .help("Where to evaluate ln Γ.")
            .byDefault("0.5 1 2 7 10 100")
            .build();

    private static final Field<Integer> THRESHOLD = Fields.whole("threshold", "Threshold", 1, HIGHEST_THRESHOLD)
            .help("A smaller x is first raised to this. The original has 7.")
            .byDefault("7")
            .slider(1, HIGHEST_THRESHOLD, 1)
            .build();

    private static final Field<Integer> TERMS = Fields.whole("terms", "Terms", 0, Stirling.MOST_TERMS)
            .help("Of Stirling’s series. The original has 4.")
            .byDefault("4")
            .slider(0, Stirling.MOST_TERMS, 1)
            .build();

    private static final Field<Boolean> PRINTED_LOOP = Fields.toggle("printed-loop", "The loop as printed")
            .help("It takes 1 from x and adds it back.")
            .build();

    record Result(List<Double> values, List<Integer> shifts, List<Double> errors) {}

    @Override
    public String slug() {
        return "log-gamma";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(X, THRESHOLD, TERMS, PRINTED_LOOP);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Stirling method = new Stirling(inputs.get(THRESHOLD), inputs.get(TERMS), inputs.get(PRINTED_LOOP));
        List<Double> xs = inputs.get(X);
        Result result = new Result(
                xs.stream().map(method::logGamma).toList(),
                xs.stream().map(method::shifts).toList(),
                xs.stream().map(x -> LogGammaError.of(method, x)).toList());
        List<String> notes = result.values().stream().anyMatch(value -> Math.ulp(value) > LogGammaReport.CLAIM / 2)
                ? List.of(
                        "Once ln Γ passes about 10⁵, the sixteen digits of a double cannot be relied on for ten decimals, whatever the series does.")
                : List.of();
        return new Outcome(
                result,
                notes,
                () -> new LogGammaReport(method, xs, result.errors(), TERMS.name(), THRESHOLD.name()).report());
    }
}
