package offprint.app.lessons.spectra;

import java.util.List;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.spectra.Signal;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.input.spectra.Units;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.wording.Numbers;

/** The fields that bring in a spectrum and choose a stretch of it. */
record SpectrumFields(Field<SpectrumFile> file, Field<Units> units, Field<Spectrum> window) {
    static final int MOST_IN_A_FILE = 50_000;

    static SpectrumFields of(String defaultFile, int mostInWindow) {
        Field<Units> units = units("units", "Units");
        Field<SpectrumFile> file = Fields.<SpectrumFile>table(
                        "spectrum", "Spectrum", 3, (text, columns, others) -> read(text, columns, others.get(units)))
                .help("Drop in a CSV or JCAMP-DX.")
                .limit("5 to " + Numbers.whole(MOST_IN_A_FILE) + " points")
                .byDefaultFile(defaultFile)
                .build();
        Field<Spectrum> window = Fields.<Spectrum>text(
                        "window",
                        "Window",
                        (text, others) -> window(
                                Stretch.ends(text, "two wavenumbers, such as 2800 3150"),
                                others.get(file).spectrum(),
                                mostInWindow))
                .help("Two wavenumbers, or blank for all.")
                .limit("must keep 5 to " + Numbers.whole(mostInWindow) + " points")
                .build();
        return new SpectrumFields(file, units, window);
    }

    /** What the 1968 programs refuse may suit their successor, as counts do. */
    private static Reading<SpectrumFile> read(String text, ColumnChoice columns, Units units) {
        try {
            return SpectrumFile.read(text, columns, units);
        } catch (InputException refused) {
            throw Signal.isIntensity(text)
                    ? refused.alsoOffering(Mend.elsewhere(
                            "Fit it in the lesson for your own spectrum", PeakFitLesson.SLUG, "spectrum"))
                    : refused;
        }
    }

    static Field<Units> units(String name, String label) {
        return Fields.choice(
                        name,
                        label,
                        Units.class,
                        "Work them out",
                        "Transmittance, 0 to 1",
                        "Per cent",
                        "Per thousand",
                        "Absorbance")
                .help("Set this if the spectrum was read as the wrong thing.")
                .byDefault("auto")
                .folded()
                .build();
    }

    /** "1000 to 900.5 cm⁻¹". */
    static String describe(Spectrum spectrum) {
        return Numbers.brief(spectrum.wavenumber(0)) + " to " + Numbers.brief(spectrum.wavenumber(spectrum.size() - 1))
                + " cm⁻¹";
    }

    private static Reading<Spectrum> window(List<Double> ends, Spectrum whole, int most) {
        Spectrum kept = ends.isEmpty() ? whole : whole.between(ends.get(0), ends.get(1));
        return new Stretch<>(kept, kept.size(), describe(whole)).read(ends, most);
    }
}
