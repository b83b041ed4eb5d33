package offprint.app.lessons.spectra;

import java.util.List;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.input.spectra.WindowReader;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * The part of a spectrum that a window keeps.
 *
 * @param whole the range of the whole spectrum, in words
 */
record Stretch<T>(T kept, int points, String whole) {
    /** Reads no numbers, which means all of it, or two in either order. */
    static List<Double> ends(String text, String example) {
        List<Double> ends = WindowReader.ends(text);
        if (!ends.isEmpty() && ends.size() != 2) {
            throw new InputException(
                    "Read " + Words.count(ends.size(), "number") + ". Give " + example + ", or leave this blank.");
        }
        return ends.stream().sorted().toList();
    }

    /** Refuses a stretch with too few points or too many. */
    Reading<T> read(List<Double> ends, int most) {
        if (points < SpectrumFile.FEWEST_POINTS || points > most) {
            throw new InputException("This keeps " + Words.count(points, "point") + ", and 5 to " + Numbers.whole(most)
                    + " are needed. Choose a " + (points > most ? "narrower" : "wider") + " stretch of " + whole + ".");
        }
        return Reading.of(kept, ends.isEmpty() ? "" : "2 numbers, keeping " + Words.count(points, "point"));
    }
}
