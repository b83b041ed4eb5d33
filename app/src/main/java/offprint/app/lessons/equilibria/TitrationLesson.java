package offprint.app.lessons.equilibria;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import offprint.algorithms.equilibria.AcidFit;
import offprint.algorithms.equilibria.Flask;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.equilibria.BuretteReader;
import offprint.app.input.notation.Decimals;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** Our fit to a curve of pH against volume, which carries LETAGROP's idea to the data of a teaching laboratory. */
@AutoService(Lesson.class)
public final class TitrationLesson implements Lesson {
    static final String SLUG = "titration";
    static final String PKA_FIELD = "pka";
    static final String ACID_FIELD = "acid";
    static final double LOWEST_PKA = -5;
    static final double HIGHEST_PKA = 20;
    static final double WEAKEST = 1e-6;
    static final double STRONGEST = 20;

    /** The fewest readings beyond one for each unknown. */
    private static final int SPARE = 3;

    private static final Field<List<Flask.Point>> DATA = Fields.<List<Flask.Point>>table(
                    "data", "Readings", 4, (text, columns, others) -> BuretteReader.read(text, columns))
            .help("The volume added, in mL, and the pH on each line.")
            .limit("required; up to 1,000 readings, at 4 more volumes than there are protons")
            .build();

    private static final Field<Integer> PROTONS = Fields.whole("protons", "Protons", 1, 6)
            .help("How many each molecule can lose, or for a base, gain.")
            .limit("required; 1 to 6")
            .build();

    private static final Field<Double> VOLUME = Fields.number("volume", "Volume in the flask", 0.01, 10_000)
            .help("In mL at the start, with any water that was added.")
            .limit("required; 0.01 to 10,000")
            .build();

    private static final Field<Double> TITRANT = Fields.number(
                    "titrant", "Concentration in the burette", WEAKEST, STRONGEST)
            .help("In mol/L of hydroxide, or of strong acid if the flask holds a base.")
            .limit("required; 0.000001 to 20")
            .build();

    private static final Field<Boolean> BASE = Fields.toggle("base", "The flask holds a weak base")
            .help("It is titrated with a strong acid. Each pKa is then that of a protonated form.")
            .build();

    private static final Field<OptionalDouble> ACID = Fields.<OptionalDouble>number(
                    ACID_FIELD, "Guess at the concentration", (text, others) -> Reading.of(concentration(text)))
            .help("In mol/L, in the flask at the start. Blank finds one. It is refined either way.")
            .limit("blank, or 0.000001 to 20")
            .tiedToData()
            .build();

    private static final Field<List<Double>> PKA = Fields.<List<Double>>text(
                    PKA_FIELD,
                    "Guess at each pKa",
                    (text, others) -> Reading.of(text.isBlank() ? List.of() : guesses(text, others.get(PROTONS))))
            .help("One for each proton. Blank finds them. They are refined either way.")
            .limit("blank, or one for each proton, from −5 to 20")
            .tiedToData()
            .build();

    private static final Field<Double> PKW = Fields.number("pkw", "pKw", 10, 17)
            .help("For water it is 14.00 at 25 °C, 14.17 at 20 °C, and about 13.8 in 0.1 mol/L salt.")
            .byDefault("14")
            .slider(13, 15, 0.05)
            .folded()
            .build();

    /** An error is not finite, which JSON writes as null, if the data do not fix its number. The scatter is 1 if the misses are as large as expected. */
    record Result(
            int points,
            boolean converged,
            List<Double> pKa,
            List<@Nullable Double> pKaErrors,
            double concentration,
            @Nullable Double concentrationError,
            List<Double> equivalenceVolumes,
            double scatter) {}

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(DATA, PROTONS, VOLUME, TITRANT, BASE, ACID, PKA, PKW);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public String adviceWhenSlow() {
        return "Try fewer readings or fewer protons, or give a guess at each pKa.";
    }

    @Override
    public Outcome run(Inputs inputs) {
        Flask flask = new Flask(
                inputs.get(PROTONS), inputs.get(VOLUME), inputs.get(TITRANT), inputs.get(PKW), inputs.get(BASE));
        List<Flask.Point> points = inputs.get(DATA);
        requireSense(inputs, flask, points);
        AcidFit fit = AcidFit.run(flask, points, inputs.get(PKA), inputs.get(ACID));
        FittedCurve curve = new FittedCurve(
                flask,
                points,
                fit,
                !inputs.get(PKA).isEmpty() || inputs.get(ACID).isPresent());
        Result result = new Result(
                points.size(),
                fit.converged(),
                curve.acid().pKa(),
                IntStream.range(0, flask.protons())
                        .<@Nullable Double>mapToObj(curve::pKaError)
                        .toList(),
                curve.acid().concentration(),
                curve.concentrationError(),
                curve.equivalenceVolumes(),
                fit.last().scatter());
        return new Outcome(result, curve.warnings(), () -> new CurveReport(curve).report());
    }

    private static void requireSense(Inputs inputs, Flask flask, List<Flask.Point> points) {
        int fewest = flask.protons() + 1 + SPARE;
        if (points.stream().mapToDouble(Flask.Point::added).distinct().count() < fewest) {
            throw inputs.refuse(
                    DATA,
                    new InputException("There are too few readings for " + Words.count(flask.protons(), "proton")
                            + ". Give at least " + fewest + ", at different volumes."));
        }
        boolean falls = points.get(points.size() - 1).ph() < points.get(0).ph();
        if (falls != flask.weakBase()) {
            String why = falls
                    ? "The pH falls as titrant is added, so the burette holds an acid. Turn on the switch for a weak base."
                    : "The pH rises as titrant is added, so the burette holds a base. Turn off the switch for a weak base.";
            String label = falls ? "The flask holds a base" : "The flask holds an acid";
            throw inputs.refuse(
                    DATA, new InputException(why).offering(new Mend(label, BASE.name(), String.valueOf(falls))));
        }
    }

    private static OptionalDouble concentration(String text) {
        if (text.isBlank()) {
            return OptionalDouble.empty();
        }
        double value = Decimals.one(text);
        if (value < WEAKEST || value > STRONGEST) {
            throw new InputException("Use a concentration from 0.000001 to 20 mol/L, or leave this blank.");
        }
        return OptionalDouble.of(value);
    }

    private static List<Double> guesses(String text, int protons) {
        List<Double> guesses = Fields.numberList(text, 1, 6, LOWEST_PKA, HIGHEST_PKA);
        if (guesses.size() != protons) {
            throw new InputException("This has " + Words.count(guesses.size(), "number") + " for "
                            + Words.count(protons, "proton") + ". Give one for each, or leave this blank.")
                    .offering(new Mend("Find the guesses for me", PKA_FIELD, ""));
        }
        return guesses;
    }
}
