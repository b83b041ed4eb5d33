package offprint.app.lessons.approximate;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.approximate.Filon;
import offprint.algorithms.formula.Formula;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.FormulaReader;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Numbers;

/** Our reconstruction of Algorithm 353. */
@AutoService(Lesson.class)
public final class FilonLesson implements Lesson {
    static final int MOST_PANELS = 4096;
    private static final int REFERENCE_PANELS = 32_768;

    /** Sums of larger values could overflow. */
    private static final double LARGEST = 1e150;

    private static final Field<Formula> F = Fields.<Formula>formula(
                    "f", "f(x)", (text, others) -> FormulaReader.read(text, List.of("x")))
            .help("The smooth part, for x from 0 to 1.")
            .limit("2,000 characters; finite at every node")
            .byDefault("exp(x)")
            .build();

    private static final Field<Double> M = Fields.<Double>number(
                    "m", "Half-waves", (text, others) -> Reading.of(halfWaves(text)))
            .help("The wave is cos mπx, or sin mπx.")
            .original("M")
            .limit("0, or 1e-9 to 10,000")
            .byDefault("20")
            .slider(0, 60, 0.5)
            .build();

    private static final Field<Integer> PANELS = Fields.<Integer>whole(
                    "panels", "Panels", (text, others) -> Reading.of(panels(text)))
            .help("An even number: each pair has a parabola.")
            .limit("even, from 2 to 4,096")
            .byDefault("10")
            .slider(2, 100, 2)
            .build();

    private static final Field<Boolean> SERIES = Fields.toggle("series", "Series for small angles")
            .help("Without it, a slow wave loses digits.")
            .byDefault("true")
            .build();

    record Result(
            double cosine,
            double sine,
            double simpsonCosine,
            double simpsonSine,
            double referenceCosine,
            double referenceSine,
            double theta) {}

    @Override
    public String slug() {
        return "filon";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(F, M, PANELS, SERIES);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        double m = inputs.get(M);
        double[] values = finite(inputs, inputs.get(PANELS));
        Filon filon = Filon.of(values, m, inputs.get(SERIES));
        Filon simpson = Filon.bySimpson(values, m);
        Filon reference = Filon.of(finite(inputs, REFERENCE_PANELS), m, true);
        Result result = new Result(
                filon.cosine(),
                filon.sine(),
                simpson.cosine(),
                simpson.sine(),
                reference.cosine(),
                reference.sine(),
                Filon.theta(m, inputs.get(PANELS)));
        return new Outcome(
                result,
                List.of(),
                () -> new FilonReport(inputs.get(F), m, inputs.get(PANELS), inputs.get(SERIES), result).report());
    }

    static double[] nodes(Formula f, int panels) {
        return IntStream.rangeClosed(0, panels)
                .mapToDouble(j -> {
                    Cancellation.check();
                    return f.value((double) j / panels);
                })
                .toArray();
    }

    private static double[] finite(Inputs inputs, int panels) {
        double[] values = nodes(inputs.get(F), panels);
        for (int j = 0; j <= panels; j++) {
            if (!(Math.abs(values[j]) <= LARGEST)) {
                throw inputs.refuse(
                        F,
                        new InputException("This has no usable value at x = " + Numbers.brief((double) j / panels)
                                + ". It must be finite from 0 to 1."));
            }
        }
        return values;
    }

    private static double halfWaves(String text) {
        double m = Decimals.one(text);
        if (m != 0 && (m < 1e-9 || m > 10_000)) {
            throw new InputException("This is out of range. Use 0, or a number from 1e-9 to 10,000.");
        }
        return m;
    }

    private static int panels(String text) {
        int panels = Fields.wholeNumber(text, 2, MOST_PANELS);
        if (panels % 2 == 1) {
            throw new InputException("Panels go in pairs. Use " + (panels - 1) + " or " + (panels + 1) + ".");
        }
        return panels;
    }
}
