package offprint.app.lessons.special;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import offprint.algorithms.special.Mathieu;
import offprint.app.input.Reading;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Our reconstruction of Algorithm 352. */
@AutoService(Lesson.class)
public final class MathieuLesson implements Lesson {
    static final int HIGHEST_ORDER = 20;
    static final double LARGEST_Q = 100;

    /** Below this the Bessel functions of the second kind overflow. */
    static final double LEAST_RADIAL_Q = 0.1;

    private static final Field<Mathieu.Kind> KIND = Fields.choice(
                    "kind", "Kind", Mathieu.Kind.class, "ce, even", "se, odd")
            .help("Like a cosine, or like a sine.")
            .byDefault("ce")
            .build();

    private static final Field<Integer> ORDER = Fields.<Integer>whole(
                    "order",
                    "Order",
                    (text, others) -> Reading.of(
                            Fields.wholeNumber(text, others.get(KIND) == Mathieu.Kind.CE ? 0 : 1, HIGHEST_ORDER)))
            .help("The number of zeros in half a turn.")
            .limit("0 for ce, or 1 for se, to 20")
            .byDefault("2")
            .slider(0, HIGHEST_ORDER, 1)
            .build();

    private static final Field<Double> Q = Fields.number("q", "Pumping", 0, LARGEST_Q)
            .original("q")
            .help("How strongly the stiffness varies.")
            .byDefault("5")
            .slider(0, LARGEST_Q, 0.5)
            .build();
    private static final Field<List<Double>> X = Fields.numbers("x", "Times", 0, 50, -100, 100)
            .original("x")
            .help("Where to tabulate the periodic solution.")
            .byDefault("0 0.5 1")
            .folded()
            .build();
    private static final Field<List<Double>> Z = Fields.numbers("z", "Radial places", 0, 50, 0, 3)
            .original("z")
            .help("Where to tabulate the radial solutions.")
            .byDefault("0.5 1")
            .folded()
            .build();

    record Result(
            double characteristicValue,
            List<Double> coefficients,
            List<Double> periodic,
            List<Double> radialFirst,
            List<Double> radialSecond,
            List<Double> radialFirstErrors,
            List<Double> radialSecondErrors) {}

    static Map<String, String> inputs(Mathieu.Kind kind, int order, double q) {
        return Map.of(KIND.name(), Words.key(kind), ORDER.name(), String.valueOf(order), Q.name(), Numbers.typed(q));
    }

    @Override
    public String slug() {
        return "mathieu";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(KIND, ORDER, Q, X, Z);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Mathieu solution = Mathieu.of(inputs.get(KIND), inputs.get(ORDER), inputs.get(Q));
        boolean hasRadial = solution.q() >= LEAST_RADIAL_Q;
        List<Double> zs = hasRadial ? inputs.get(Z) : List.of();
        List<Mathieu.Radial> radial = zs.stream().map(solution::radial).toList();
        List<Mathieu.Radial> errors = zs.stream().map(solution::radialError).toList();
        Result result = new Result(
                solution.characteristicValue(),
                solution.coefficients(),
                inputs.get(X).stream().map(solution::periodic).toList(),
                radial.stream().map(Mathieu.Radial::first).toList(),
                radial.stream().map(Mathieu.Radial::second).toList(),
                errors.stream().map(Mathieu.Radial::first).toList(),
                errors.stream().map(Mathieu.Radial::second).toList());
        return new Outcome(
                result,
                hasRadial ? List.of() : List.of("The radial solutions need a q of at least 0.1."),
                () -> new MathieuReport(solution, inputs.get(X), zs).report());
    }
}
