package offprint.algorithms.spectra;

/**
 * How a fit searches, and when it gives up.
 *
 * @param maxIterations the original's NI; for a moving subspace, the number of visits
 * @param target stop once no residual is larger than this; 0 turns the test off
 */
public record FitSettings(int maxIterations, double target, Damping damping, Restraints restraints) {
    /**
     * The factors by which the trials of an iteration vary the damping.
     *
     * @param down for the second trial, if the first helped
     * @param up for the second trial, if the first did not
     * @param change for the third trial, applied to the better of the first two
     */
    public record Damping(double down, double up, double change) {
        /** The values that the bulletin recommends. */
        public static final Damping RECOMMENDED = new Damping(0.01, 1000, 0.5);
    }

    boolean reached(Misfit misfit) {
        return target > 0 && misfit.largest() <= target;
    }
}
