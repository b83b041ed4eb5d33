package offprint.app.input.spectra;

import java.util.List;
import offprint.app.input.InputException;
import offprint.app.wording.Numbers;

/**
 * The points of a spectrum as one format gave them: in any order, and in units not yet known.
 *
 * @param points with a y of NaN where the value is missing
 * @param fixedUnits {@link Units#AUTO} unless the format itself settles them
 * @param repaired how many points were found out of order on the cards
 */
record Samples(List<Sample> points, AxisLabels labels, Units fixedUnits, int repaired, List<String> notes) {
    static final int MOST = 50_000;

    record Sample(double x, double y, int line) {}

    static void requireRoomFor(double points, int line) {
        if (points > MOST) {
            throw new InputException(
                    line,
                    "A spectrum can have at most " + Numbers.whole(MOST)
                            + " points. Export a narrower range or a coarser step.");
        }
    }
}
