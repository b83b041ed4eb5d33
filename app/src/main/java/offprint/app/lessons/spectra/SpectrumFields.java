package offprint.app.lessons.spectra;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.Decimals;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.input.spectra.Units;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The fields that bring in a spectrum and choose a stretch of it. */
record SpectrumFields(Field<SpectrumFile> file, Field<Units> units, Field<Spectrum> window) {
    static SpectrumFields of(String defaultFile, int mostInWindow) {
        Field<Units> units = Fields.choice(
                        "units",
                        "Units",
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
        Field<SpectrumFile> file = Fields.<SpectrumFile>data(
                        "spectrum", "Spectrum", 3, (text, others) -> SpectrumFile.read(text, others.get(units)))
                .help("Drop in a CSV or JCAMP-DX.")
                .limit("5 to 50,000 points")
                .byDefaultFile(defaultFile)
                .build();
        Field<Spectrum> window = Fields.<Spectrum>text(
                        "window",
                        "Window",
                        (text, others) -> window(
                                Decimals.list(text), () -> others.get(file).spectrum(), mostInWindow))
                .help("Two wavenumbers, or blank for all.")
                .limit("must keep 5 to " + Numbers.whole(mostInWindow) + " points")
                .build();
        return new SpectrumFields(file, units, window);
    }

    private static Reading<Spectrum> window(List<Double> ends, Supplier<Spectrum> spectrum, int most) {
        if (!ends.isEmpty() && ends.size() != 2) {
            throw new InputException("Read " + Words.count(ends.size(), "number")
                    + ". Give two wavenumbers, such as 2800 3150, or leave this blank.");
        }
        Spectrum whole = spectrum.get();
        Spectrum kept = ends.isEmpty() ? whole : whole.between(Collections.min(ends), Collections.max(ends));
        if (kept.size() < SpectrumFile.FEWEST_POINTS || kept.size() > most) {
            throw new InputException("This keeps " + Words.count(kept.size(), "point") + ", and 5 to "
                    + Numbers.whole(most) + " are needed. Give two wavenumbers "
                    + (kept.size() > most ? "closer together," : "further apart,") + " between "
                    + Numbers.brief(whole.wavenumber(whole.size() - 1)) + " and " + Numbers.brief(whole.wavenumber(0))
                    + ".");
        }
        return Reading.of(kept, ends.isEmpty() ? "" : "2 numbers, keeping " + Words.count(kept.size(), "point"));
    }
}
