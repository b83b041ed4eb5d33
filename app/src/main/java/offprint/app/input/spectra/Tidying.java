package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Leaves one point for each x, from high to low, and says what was lost on the way. */
final class Tidying {
    /** Past one point in this many, repeats that disagree are another spectrum and not a seam between two ranges. */
    private static final int RARE = 20;

    private final String unit;

    /** The unit of x follows each number in a message, with a space before it. */
    Tidying(String unit) {
        this.unit = unit;
    }

    Reading<List<Sample>> of(List<Sample> all) {
        List<Sample> missing =
                all.stream().filter(point -> Double.isNaN(point.y())).toList();
        List<Sample> sorted = all.stream()
                .filter(point -> !Double.isNaN(point.y()))
                .sorted(Comparator.comparingDouble(Sample::x).reversed())
                .toList();
        if (sorted.size() < SpectrumFile.FEWEST_POINTS && !missing.isEmpty()) {
            throw new InputException(missing.get(0).line(), Decimals.notANumber(""));
        }
        return merged(sorted).noting(note(missing, "Left out %s with a missing value"));
    }

    private Reading<List<Sample>> merged(List<Sample> sorted) {
        List<Sample> kept = new ArrayList<>();
        List<Sample> repeats = new ArrayList<>();
        List<Sample> averaged = new ArrayList<>();
        for (int from = 0, to = 1; from < sorted.size(); from = to++) {
            Sample first = sorted.get(from);
            while (to < sorted.size() && sorted.get(to).x() == first.x()) {
                to++;
            }
            List<Sample> same = sorted.subList(from, to);
            if (same.stream().allMatch(point -> point.y() == first.y())) {
                kept.add(first);
                repeats.addAll(same.subList(1, same.size()));
            } else {
                averaged.add(first);
                requireSeam(same, RARE * averaged.size() <= sorted.size());
                kept.add(new Sample(first.x(), (first.y() + same.get(1).y()) / 2, first.line()));
            }
        }
        return Reading.of(kept)
                .noting(note(repeats, "Left out %s that only repeated another"))
                .noting(note(averaged, "Took the mean at %s given twice with different values"));
    }

    /** Two neighbouring lines may disagree where an instrument changes its range. Anywhere else it is a slip. */
    private void requireSeam(List<Sample> same, boolean rare) {
        Sample first = same.get(0);
        if (!rare || same.size() > 2 || same.get(1).line() > first.line() + 1) {
            throw new InputException(
                    same.get(1).line(),
                    Numbers.brief(first.x()) + unit + " appears twice with different values, here and on line "
                            + first.line() + ". Keep one. If there are several spectra, put them side by side.");
        }
    }

    private List<String> note(List<Sample> points, String what) {
        return points.stream()
                .limit(1)
                .map(first -> what.replace("%s", Words.count(points.size(), "point"))
                        + (points.size() == 1 ? ", at " : ", the first at ") + Numbers.brief(first.x())
                        + unit + " on line "
                        + first.line() + ".")
                .toList();
    }
}
