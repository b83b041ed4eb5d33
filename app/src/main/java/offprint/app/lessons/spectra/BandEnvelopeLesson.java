package offprint.app.lessons.spectra;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.CardPunch;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Ordinate;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.InputException;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import org.jspecify.annotations.Nullable;

/** Program XIV of the bulletin. */
@AutoService(Lesson.class)
public final class BandEnvelopeLesson implements Lesson {
    /** Any lower, and the transmittance would be past what the other lessons read. */
    private static final double LEAST_ABSORBANCE = -9;

    private static final ShapeFields SHAPE = ShapeFields.of(ShapeFields.Kind.SUM);
    private static final Field<List<Band>> BANDS =
            SHAPE.bands("0.2 970 0.2 0.1\n0.4 955 0.2 0.2\n0.1 940 0.1 0.2\n0.25 920 0.2 0.15");
    private static final Field<Double> BASELINE = Fields.number("baseline", "Baseline", LEAST_ABSORBANCE, 1000)
            .original("ALPHA")
            .help("In absorbance.")
            .byDefault("0.05")
            .slider(0, 0.5, 0.005)
            .build();
    private static final Field<Double> START = Fields.number("start", "First wavenumber", -1e8, 1e8)
            .original("WB")
            .help("The table runs down from here, in cm⁻¹.")
            .byDefault("1000")
            .folded()
            .build();
    private static final Field<Double> STEP = Fields.number("step", "Step", 1e-6, 1e5)
            .original("WI")
            .help("Between points, in cm⁻¹.")
            .byDefault("0.5")
            .slider(0.1, 10, 0.1)
            .build();
    private static final Field<Integer> POINTS = Fields.whole("points", "Points", 2, FitFields.MOST_POINTS)
            .original("NP")
            .help("How many to work out.")
            .byDefault("200")
            .slider(2, 400, 1)
            .build();

    record Result(
            List<Double> wavenumber,
            List<Double> absorbance,
            List<Double> transmittance,
            @Nullable List<Double> cauchy,
            @Nullable List<Double> gauss,
            List<Long> permille,
            @Nullable String deck) {}

    @Override
    public String slug() {
        return Suite.BAND_ENVELOPE;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(BANDS, SHAPE.kind(), BASELINE, STEP, POINTS, START, SHAPE.cay());
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Envelope envelope = new Envelope(SHAPE.shape(inputs), inputs.get(BANDS), inputs.get(BASELINE));
        List<Ordinate> table = Ordinate.tabulate(envelope, inputs.get(START), inputs.get(STEP), inputs.get(POINTS));
        if (table.stream().anyMatch(point -> point.absorbance() < LEAST_ABSORBANCE)) {
            throw inputs.refuse(
                    BANDS,
                    new InputException(
                            "The negative heights take the absorbance below −9, a transmittance of over a billion. Make them smaller."));
        }
        Optional<String> deck = CardPunch.punch(table);

        boolean sum = envelope.shape() instanceof SumShape;
        Result result = new Result(
                table.stream().map(Ordinate::wavenumber).toList(),
                table.stream().map(Ordinate::absorbance).toList(),
                table.stream().map(Ordinate::transmittance).toList(),
                sum ? table.stream().map(point -> point.cauchy().orElseThrow()).toList() : null,
                sum ? table.stream().map(point -> point.gauss().orElseThrow()).toList() : null,
                table.stream().map(Ordinate::permille).toList(),
                deck.orElse(null));
        List<String> notes = deck.isPresent()
                ? List.of()
                : List.of(
                        "There is no deck. A card needs whole tenths of a wavenumber from 0 to 9999.9, and a transmittance under 10.");
        return new Outcome(result, notes, () -> new EnvelopeReport(envelope, table, deck).report());
    }
}
