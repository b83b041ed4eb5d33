package offprint.app.lessons.equilibria;

import offprint.algorithms.equilibria.Refinement;
import offprint.app.lesson.figure.Axis;

/**
 * The axes of a titration's plots. An acid is plotted against pH, as a chemist would draw it.
 *
 * @param acid whether the model only adds protons to single molecules, at a log a that can be minus a pH
 */
record Scales(boolean acid) {
    private static final double HIGHEST_PH = 14.5;

    static Scales of(Refinement fit) {
        return new Scales(fit.species().stream().allMatch(species -> species.q() == 1 && species.p() > 0)
                && fit.data().points().stream().allMatch(point -> point.logA() <= 0 && point.logA() >= -HIGHEST_PH));
    }

    Axis across() {
        return Axis.of(acid ? "pH" : "log a, of the free A");
    }

    Axis bound() {
        return Axis.of(acid ? "Protons per molecule" : "Z, the bound A for each B");
    }

    /** From log a to the axis, and equally from the axis to log a. */
    double turn(double value) {
        return acid ? -value : value;
    }

    /** For a caption. */
    String meaning() {
        return acid
                ? " A is taken to be the proton, so pH is −log a, and the species (p,1) holds p protons."
                : " B is the total concentration, and a species (p,q) holds p of A and q of B.";
    }
}
