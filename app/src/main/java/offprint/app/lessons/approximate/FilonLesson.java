package offprint.app.lessons.approximate;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.jspecify.annotations.Nullable;

/** Our reconstruction of Algorithm 353. */
@AutoService(Lesson.class)
public final class FilonLesson implements Lesson {
    static final int MOST_PANELS = 4096;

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
            @Nullable Double referenceCosine,
            @Nullable Double referenceSine,
            double theta,
            @Nullable Double referenceCosineError,
            @Nullable Double referenceSineError) {}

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
        int panels = inputs.get(PANELS);
        Integrand f = new Integrand(inputs.get(F), panels, fault -> inputs.refuse(F, fault));
        double[] values = f.nodes(panels);
        Filon filon = Filon.of(values, m, inputs.get(SERIES));
        Filon simpson = Filon.bySimpson(values, m);
        Optional<Reference> cosine = Reference.of(f, m, Reference.Wave.COSINE);
        Optional<Reference> sine = Reference.of(f, m, Reference.Wave.SINE);
        Result result = new Result(
                filon.cosine(),
                filon.sine(),
                simpson.cosine(),
                simpson.sine(),
                cosine.map(Reference::value).orElse(null),
                sine.map(Reference::value).orElse(null),
                Filon.theta(m, panels),
                cosine.map(Reference::error).orElse(null),
                sine.map(Reference::error).orElse(null));
        List<String> notes = new ArrayList<>(f.notes());
        if (cosine.isEmpty() || sine.isEmpty()) {
            notes.add("There is no reference for the "
                    + (cosine.isPresent() ? "sine" : sine.isPresent() ? "cosine" : "cosine or the sine")
                    + " integral, because finer and finer sums do not settle to seven digits. Look for a pole in f.");
        }
        return new Outcome(
                result,
                notes,
                () -> new FilonReport(
                                f,
                                m,
                                panels,
                                inputs.get(SERIES),
                                new FilonScore(values, m, filon, simpson, cosine, sine))
                        .report());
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
