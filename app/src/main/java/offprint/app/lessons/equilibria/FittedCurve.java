package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.equilibria.Acid;
import offprint.algorithms.equilibria.AcidFit;
import offprint.algorithms.equilibria.Flask;
import offprint.app.wording.Numbers;

/**
 * A fit to a titration curve, and how far it can be trusted.
 *
 * @param guessed whether the reader gave any guess
 */
record FittedCurve(Flask flask, List<Flask.Point> points, AcidFit fit, boolean guessed) {
    /** Within this of a pKa, each of its two forms is at least a tenth of the other. */
    private static final double NEAR = 1;

    /** Alike and independent protons have constants at most log 4 apart. */
    private static final double ALIKE = 0.7;

    /** The constants are kept in order, so where two meet, U has a crease and its pit says nothing of their errors. */
    private static final double MET = 0.05;

    private static final double POOR = 3;
    private static final double MOST_Z_ERROR = 0.02;

    Acid acid() {
        return fit.last().acid();
    }

    double lastVolume() {
        return points.get(points.size() - 1).added();
    }

    /** NaN if the data do not fix it. */
    double pKaError(int j) {
        return gapAbove(j) < MET || gapAbove(j - 1) < MET
                ? Double.NaN
                : fit.errors().get(j);
    }

    double concentrationError() {
        return fit.errors().get(flask.protons());
    }

    List<Double> equivalenceVolumes() {
        return IntStream.rangeClosed(1, flask.protons())
                .mapToObj(j -> j * flask.equivalent(acid().concentration()))
                .toList();
    }

    String name(int j) {
        return flask.protons() == 1 ? "pKa" : "pKa " + (j + 1);
    }

    boolean isPoor() {
        return fit.last().scatter() > POOR;
    }

    /** Z, the mean number of protons that a molecule holds, as one reading gives it. */
    double held(Flask.Point point) {
        return flask.protons() - flask.lost(point, acid().concentration());
    }

    /** At either end of the scale, Z is a small difference of large numbers, and those readings are left out. */
    List<Flask.Point> bjerrumPoints() {
        return points.stream()
                .filter(point -> flask.lostError(point, acid().concentration()) <= MOST_Z_ERROR)
                .toList();
    }

    /** B, the concentration after dilution. */
    double total(Flask.Point point) {
        return acid().concentration() * flask.volume() / (flask.volume() + point.added());
    }

    List<String> warnings() {
        List<String> notes = new ArrayList<>();
        String retry = guessed ? " Try it with the guesses left blank, too." : "";
        if (!fit.converged()) {
            notes.add("The search did not settle, so no errors are given. Check the number of protons." + retry);
        }
        if (isPoor()) {
            notes.add("The curve misses the readings by "
                    + Numbers.brief(fit.last().scatter(), 2)
                    + " times what a good meter and burette would explain, so the errors may be far too small. Check the number of protons, the volume, the burette’s concentration and pKw."
                    + retry);
        }
        IntStream.range(0, flask.protons()).forEach(j -> notes.addAll(warnings(j)));
        if (equivalenceVolumes().get(0) > lastVolume()) {
            notes.add(
                    "The readings stop before the first equivalence point, so the concentration rests on the shape of the curve alone. A small fault in the meter’s calibration can move it by more than its error.");
        }
        return notes;
    }

    private List<String> warnings(int j) {
        double pKa = acid().pKa().get(j);
        List<String> notes = new ArrayList<>();
        if (points.stream().allMatch(point -> Math.abs(point.ph() - pKa) > NEAR)) {
            notes.add("The data never come near " + name(j) + ": no reading is within 1 of pH " + Numbers.fixed(pKa, 1)
                    + ". Do not rely on that value.");
        } else if (fit.converged() && Double.isNaN(pKaError(j))) {
            notes.add("The data do not fix " + name(j) + ", so it has no error. Do not rely on its value.");
        }
        if (gapAbove(j) < ALIKE) {
            notes.add(
                    name(j) + " and " + name(j + 1) + " are only " + Numbers.fixed(gapAbove(j), 2)
                            + " apart. A larger amount of a substance with fewer protons may fit as well, so check the number of protons.");
        }
        return notes;
    }

    private double gapAbove(int j) {
        List<Double> pKa = acid().pKa();
        return j < 0 || j + 1 >= pKa.size() ? Double.POSITIVE_INFINITY : pKa.get(j + 1) - pKa.get(j);
    }
}
