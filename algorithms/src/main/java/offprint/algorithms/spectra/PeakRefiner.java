package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.Optional;
import offprint.algorithms.Cancellation;

/**
 * Moves all the numbers of a model together to lower its sum of squares, by the Levenberg–Marquardt method within bounds.
 * Every test is relative, so the scale of y changes nothing.
 */
final class PeakRefiner {
    private static final double FIRST_DAMPING = 1e-3;
    private static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e10;

    /** What a band's value and derivatives at one point cost, counted in multiplications. */
    private static final int COST_OF_A_POINT = 60;

    private final double[] x;
    private final double[] y;
    private final double step;
    private final double[] leastOfAPeak;
    private final double[] mostOfAPeak;
    private long work;

    /** A model, with its residuals and the columns of their derivatives. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and the inner loops need plain arrays
    record Evaluated(PeakModel model, double[] residuals, double[][] columns, double sumOfSquares) {}

    /** A model where the search left it. */
    record Refined(Evaluated at, boolean converged) {}

    /** The lower triangle of JᵀJ and the vector Jᵀr, scaled to a unit diagonal. A number that cannot move has a scale of 0. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and the inner loops need plain arrays
    record Equations(double[][] matrix, double[] downhill, double[] scale) {}

    /** The x values must rise. */
    PeakRefiner(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        double[] gaps = new double[x.length - 1];
        Arrays.setAll(gaps, i -> x[i + 1] - x[i]);
        Arrays.sort(gaps);
        step = gaps[gaps.length / 2];
        leastOfAPeak = new double[] {0, x[0], step, 0};
        mostOfAPeak = new double[] {Double.POSITIVE_INFINITY, x[x.length - 1], span(), 1};
    }

    /** Iterates until a step gains less than this share of the sum of squares. */
    Refined refine(Evaluated start, int iterations, double tolerance) {
        Evaluated best = start;
        double damping = FIRST_DAMPING;
        for (int iteration = 0; iteration < iterations; iteration++) {
            Cancellation.check();
            Equations equations = equations(best);
            Evaluated trial = stepped(best, equations, damping);
            while (!(trial.sumOfSquares < best.sumOfSquares)) {
                damping = Math.max(10 * damping, 1e-6);
                if (damping > MOST_DAMPING) {
                    return new Refined(best, true); // not even the shortest step goes downhill
                }
                trial = stepped(best, equations, damping);
            }
            boolean settled = best.sumOfSquares - trial.sumOfSquares <= tolerance * best.sumOfSquares;
            best = trial;
            if (settled && damping <= FIRST_DAMPING) {
                return new Refined(best, true);
            }
            damping = Math.max(damping / 5, LEAST_DAMPING);
        }
        return new Refined(best, false);
    }

    private Evaluated stepped(Evaluated from, Equations equations, double damping) {
        Optional<Cholesky> factors = Cholesky.of(equations.matrix, damping);
        if (factors.isEmpty()) {
            return from;
        }
        double[] move = equations.downhill.clone();
        factors.get().solve(move);
        double[] numbers = from.model.numbers();
        for (int i = 0; i < numbers.length; i++) {
            if (equations.scale[i] > 0) {
                double moved = numbers[i] + equations.scale[i] * move[i];
                numbers[i] = Math.min(Math.max(moved, least(from.model, i)), most(from.model, i));
            }
        }
        return evaluate(from.model.with(numbers));
    }

    Evaluated evaluate(PeakModel model) {
        int first = PeakModel.PER_PEAK * model.peaks().size();
        double[][] columns = new double[first + model.coefficients().size()][x.length];
        double[] residuals = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double place = (2 * x[i] - x[0] - x[x.length - 1]) / span();
            residuals[i] = y[i] - model.backgroundAt(place);
            for (int k = first; k < columns.length; k++) {
                columns[k][i] = model.backgroundSlope(k - first, place);
            }
        }
        for (int at = 0; at < first; at += PeakModel.PER_PEAK) {
            PeakModel.Peak peak = model.peaks().get(at / PeakModel.PER_PEAK);
            Voigt profile = new Voigt(peak.share());
            for (int i = 0; i < x.length; i++) {
                double distance = (x[i] - peak.centre()) / peak.width();
                profile.at(distance);
                residuals[i] -= peak.height() * profile.value;
                columns[at][i] = profile.value;
                columns[at + 1][i] = -peak.height() * profile.byDistance / peak.width();
                columns[at + 2][i] = columns[at + 1][i] * distance;
                columns[at + 3][i] = peak.height() * profile.byShare;
            }
        }
        work += (long) COST_OF_A_POINT * x.length * (model.peaks().size() + 1);
        return new Evaluated(model, residuals, columns, dot(residuals, residuals));
    }

    /** A number stays where it is if it is held, has no effect, or is at a bound and wants to pass it. */
    Equations equations(Evaluated at) {
        double[] numbers = at.model.numbers();
        double[][] matrix = new double[numbers.length][];
        double[] downhill = new double[numbers.length];
        double[] scale = new double[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            double pull = dot(at.columns[i], at.residuals);
            double size = dot(at.columns[i], at.columns[i]);
            boolean blocked = pull < 0 ? numbers[i] <= least(at.model, i) : numbers[i] >= most(at.model, i);
            scale[i] = at.model.holds(i) || blocked || !(size > 0) ? 0 : 1 / Math.sqrt(size);
            downhill[i] = scale[i] * pull;
            matrix[i] = new double[i + 1];
            for (int j = 0; j < i; j++) {
                boolean moves = scale[i] > 0 && scale[j] > 0;
                matrix[i][j] = moves ? scale[i] * dot(at.columns[i], at.columns[j]) * scale[j] : 0;
            }
            matrix[i][i] = 1;
        }
        work += (long) x.length * numbers.length * numbers.length / 2;
        return new Equations(matrix, downhill, scale);
    }

    /** Heights are positive, centres lie among the data, and no band is narrower than one step. */
    private double least(PeakModel model, int number) {
        return number < PeakModel.PER_PEAK * model.peaks().size()
                ? leastOfAPeak[number % PeakModel.PER_PEAK]
                : Double.NEGATIVE_INFINITY;
    }

    private double most(PeakModel model, int number) {
        return number < PeakModel.PER_PEAK * model.peaks().size()
                ? mostOfAPeak[number % PeakModel.PER_PEAK]
                : Double.POSITIVE_INFINITY;
    }

    double span() {
        return x[x.length - 1] - x[0];
    }

    double step() {
        return step;
    }

    /** Returns the multiplications so far, roughly. Unlike a clock, this is the same on every machine. */
    long work() {
        return work;
    }

    /** Four sums at once, since each addition would otherwise wait for the last. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
