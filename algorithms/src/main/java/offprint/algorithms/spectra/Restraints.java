package offprint.algorithms.spectra;

/**
 * Keeps the bands of a trial physically plausible. The starting guess is never restrained.
 *
 * @param limitWidths hold widths between roughly 1 and 50 cm⁻¹ (the original's LIMIT)
 * @param nonNegative keep both heights of a sum band from going below zero (NONEG)
 */
public record Restraints(boolean limitWidths, boolean nonNegative) {
    public static final Restraints NONE = new Restraints(false, false);

    /** Restrains the band whose indices start at {@code at}; {@code best} is the best point so far. */
    void apply(BandShape shape, double[] trial, int at, double[] best) {
        int x3 = at + Indices.X3;
        int fourth = at + Indices.FOURTH;
        boolean sum = shape instanceof SumShape;
        if (limitWidths && sum) {
            trial[x3] = hold(trial[x3], 0.042, 2);
        } else if (limitWidths) {
            trial[x3] = hold(trial[x3], 0, 2);
            // Either factor can keep a product narrow, so x4 has a floor only when x3 is small.
            trial[fourth] = hold(trial[fourth], Math.abs(trial[x3]) <= 0.03 ? 0.0333 : 0, 1);
        }
        if (nonNegative && sum) {
            for (int height : new int[] {at + Indices.HEIGHT, fourth}) {
                trial[height] = trial[height] < 0 ? best[height] / 10 : trial[height];
            }
        }
    }

    /** Holds the size of an index within limits, and keeps its sign. */
    private static double hold(double index, double least, double most) {
        return Math.copySign(Math.min(Math.max(Math.abs(index), least), most), index);
    }
}
