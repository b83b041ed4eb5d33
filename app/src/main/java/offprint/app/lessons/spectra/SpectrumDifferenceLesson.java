package offprint.app.lessons.spectra;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import offprint.algorithms.spectra.Difference;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.input.spectra.Units;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Handle;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Program XV of the bulletin. */
@AutoService(Lesson.class)
public final class SpectrumDifferenceLesson implements Lesson {
    private static final int MOST_HANDLES = 25;

    private static final SpectrumFields FIRST =
            SpectrumFields.of("cyclohexanone-difference-on-800.txt", SpectrumFields.MOST_IN_A_FILE);
    private static final Field<Units> SECOND_UNITS = SpectrumFields.units("second-units", "Units of the second");
    private static final Field<SpectrumFile> SECOND = Fields.table(
                    "second", "Second spectrum", 3, SpectrumDifferenceLesson::second)
            .help("To be subtracted.")
            .limit("5 to " + Numbers.whole(SpectrumFields.MOST_IN_A_FILE) + " points, spanning at least 5 of the first")
            .byDefaultFile("flat-800.txt")
            .build();
    private static final Field<Difference.Ordinates> SCALE = Fields.choice(
                    "scale", "Subtract in", Difference.Ordinates.class)
            .help("Use absorbance to take a solvent away.")
            .byDefault("transmittance")
            .build();
    private static final Field<Double> FACTOR = Fields.number("factor", "Factor", -1e100, 1e100)
            .limit("")
            .help("The second is multiplied by this first.")
            .byDefault("1")
            .slider(0, 2, 0.01)
            .build();

    record Errors(List<Double> values, double average, double discrepance, double maxX, double maxY) {
        static Errors of(Difference.Errors errors) {
            return new Errors(
                    errors.values(), errors.average(), errors.discrepance(), errors.largestAt(), errors.largest());
        }
    }

    record Result(
            int points,
            String units,
            String secondUnits,
            int repaired,
            List<Double> wavenumber,
            List<Double> first,
            List<Double> second,
            Errors total,
            Errors noise,
            Errors misfit) {}

    @Override
    public String slug() {
        return Suite.DIFFERENCE;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(FIRST.file(), SECOND, SCALE, FACTOR, FIRST.window(), FIRST.units(), SECOND_UNITS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        SpectrumFile first = inputs.get(FIRST.file());
        SpectrumFile second = inputs.get(SECOND);
        Spectrum window = inputs.get(FIRST.window());
        Difference difference = Difference.of(window, second.spectrum(), inputs.get(SCALE), inputs.get(FACTOR));

        int points = difference.first().size();
        Result result = new Result(
                points,
                Words.key(first.units()),
                Words.key(second.units()),
                first.repaired() + second.repaired(),
                difference.total().wavenumbers(),
                difference.first(),
                difference.second(),
                Errors.of(difference.total()),
                Errors.of(difference.noise()),
                Errors.of(difference.misfit()));
        List<String> notes = points == window.size()
                ? List.of()
                : List.of("Left out " + Words.count(window.size() - points, "point")
                        + " of the first spectrum, beyond the ends of the second.");
        Difference.Ordinates scale = inputs.get(SCALE);
        return new Outcome(result, notes, () -> {
            boolean editable = scale == Difference.Ordinates.TRANSMITTANCE
                    && first.spectrum().size() <= MOST_HANDLES;
            List<Handle> handles = editable ? handles(first.spectrum(), difference.total()) : List.of();
            return new DifferenceReport(difference, Words.key(scale), handles).report();
        });
    }

    /** Each dot of the total, which moves its point of the first spectrum. The steps that show the dots are 1, 3 and 4. */
    private static List<Handle> handles(Spectrum first, Difference.Errors total) {
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < total.values().size(); i++) {
            double wavenumber = total.wavenumbers().get(i);
            double now = total.values().get(i);
            Handle dot = Handle.upAndDown(
                    "The reading at " + Numbers.brief(wavenumber),
                    wavenumber,
                    now,
                    y -> raised(first, wavenumber, y - now));
            handles.add(dot.shown(During.step(1)));
            handles.add(dot.shown(During.onward(3)));
        }
        return handles;
    }

    private static Map<String, String> raised(Spectrum spectrum, double wavenumber, double by) {
        double[] light = spectrum.transmittances();
        Arrays.setAll(light, i -> spectrum.wavenumber(i) == wavenumber ? Numbers.rounded(light[i] + by, 4) : light[i]);
        return Map.of(
                FIRST.file().name(),
                Suite.write(spectrum.wavenumbers(), light),
                FIRST.units().name(),
                "transmittance");
    }

    private static Reading<SpectrumFile> second(String text, ColumnChoice columns, Inputs others) {
        Reading<SpectrumFile> second = SpectrumFile.read(text, columns, others.get(SECOND_UNITS), SECOND_UNITS.name());
        Spectrum first = others.get(FIRST.window());
        int shared = Difference.shared(first, second.value().spectrum()).size();
        if (shared < SpectrumFile.FEWEST_POINTS) {
            throw new InputException(
                    "The two spectra " + (shared == 0 ? "do not overlap" : "share only " + Words.count(shared, "point"))
                            + ": this runs from "
                            + SpectrumFields.describe(second.value().spectrum()) + ", and the first from "
                            + SpectrumFields.describe(first) + ". Give one that covers the same stretch.");
        }
        List<String> notes =
                second.notes().stream().map(note -> "Second spectrum: " + note).toList();
        return new Reading<>(second.value(), second.summary(), notes, second.preview());
    }
}
