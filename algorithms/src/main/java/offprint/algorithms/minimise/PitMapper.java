package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.Cancellation;
import offprint.algorithms.minimise.Shot.Verdict;

/**
 * Minimises a function U by pit-mapping, one shot at a time. A shot
 * samples U around a centre, lays a quadratic bowl (the pit) through the
 * samples, and tries the bowl's bottom. In today's terms it is a
 * derivative-free method with a quadratic model.
 *
 * <p>This is the heart of N. Ingri and L. G. Sillén's LETAGROP VRID, Arkiv
 * för Kemi 23 (1964). It knows no chemistry, but as in the paper, the
 * variables of U are called constants.
 */
public final class PitMapper {
    private static final Comparator<Sample> BY_VALUE = Comparator.comparingDouble(Sample::value);
    private static final int MOST_SHORTENINGS = 20;
    private static final int MOST_HALVINGS = 8;

    /** How many times worse U may get by moving off the bounds. */
    private static final double MOST_WORSENING = 1.5;

    private final ToDoubleFunction<double[]> function;
    private final Set<Integer> nonNegative;
    private final boolean automatic;

    /**
     * Fires one shot from the best point so far.
     *
     * @param known U at that point, unless it has been forgotten
     * @param steps the length of the step along each axis
     * @param twist the matrix whose column j is axis j
     */
    public Shot shoot(List<Double> from, OptionalDouble known, List<Double> steps, List<List<Double>> twist) {
        double[] h = Vectors.array(steps);
        Sample centre = feasibleCentre(from, known, h, twist);
        List<Sample> trials = new ArrayList<>(List.of(centre));
        Optional<Pit> pit = sampleAndFit(trials, h, twist);
        Optional<ReducedPit> proposal = pit.map(this::withinBounds);

        // @start region=keep-lowest
        // Keep the lowest of the old best, the trials and the proposal.
        // A tie keeps the earlier. The original calls this PROVA.
        Sample best = known.isPresent() ? new Sample(from, known.getAsDouble()) : centre;
        Verdict verdict = Verdict.OLD;
        Sample lowest = Collections.min(trials, BY_VALUE);
        if (lowest.value() < best.value()) {
            best = lowest;
            verdict = Verdict.TRIAL;
        }
        int mostHalvings = automatic ? MOST_HALVINGS : 0;
        for (int n = 0; proposal.isPresent() && n <= mostHalvings; n++) {
            Sample jump = sample(toward(centre, proposal.get().bottom(), n));
            if (jump.value() < best.value()) {
                best = jump;
                verdict = n == 0 ? Verdict.ACCEPTED : Verdict.PARTWAY;
                break;
            }
        }
        // @end
        List<List<Double>> nextTwist = pit.map(Pit::twist).orElse(twist);
        return new Shot(Vectors.list(h), List.copyOf(trials), pit, proposal, verdict, best, nextTwist);
    }

    /**
     * Adds just enough trials to fix a quadratic, and returns the pit
     * through them if they form one. The original calls this LETA.
     */
    private Optional<Pit> sampleAndFit(List<Sample> trials, double[] h, List<List<Double>> twist) {
        int size = h.length;
        Sample centre = trials.get(0);
        double[] c = Vectors.array(centre.point());
        double[][] moves = new double[size][];
        double[] p = new double[size]; // half the slopes: pinne
        double[][] r = new double[size][size]; // half the Hessian: ruta
        // @start region=trials
        // A step each way along an axis gives its slope and curvature.
        for (int i = 0; i < size; i++) {
            double[] move = moveAlong(i, h, twist);
            double ahead = addTrial(trials, Vectors.plus(c, 1, move));
            double behind = addTrial(trials, Vectors.minus(c, move));
            int downhill = behind <= ahead ? -1 : 1;
            moves[i] = Vectors.plus(new double[size], downhill, move);
            p[i] = Math.abs(behind - ahead) / 4;
            r[i][i] = (ahead + behind) / 2 - centre.value();
        }
        // A step downhill along two axes at once gives their cross term.
        for (int i = 0; i < size; i++) {
            double[] alongI = Vectors.plus(c, 1, moves[i]);
            for (int j = i + 1; j < size; j++) {
                double both = addTrial(trials, Vectors.plus(alongI, 1, moves[j]));
                double rise = both - centre.value();
                r[i][j] = rise / 2 + p[i] + p[j] - (r[i][i] + r[j][j]) / 2;
                r[j][i] = r[i][j];
            }
        }
        // @end
        for (Sample trial : trials) {
            if (!Double.isFinite(trial.value())) {
                return Optional.empty();
            }
        }
        return Pit.fit(centre, moves, p, r);
    }

    /** Returns the pit's lowest point at which no bound is broken. */
    private ReducedPit withinBounds(Pit pit) {
        if (automatic) {
            return ReducedPit.lowest(pit, nonNegative);
        }
        return ReducedPit.byThePaper(pit, nonNegative);
    }

    /**
     * Returns a centre from which no trial can break a bound. If moving
     * there makes U much worse, the steps h are shortened until it does not.
     */
    private Sample feasibleCentre(List<Double> from, OptionalDouble known, double[] h, List<List<Double>> twist) {
        double before = known.orElse(0);
        Sample centre = sample(offTheBounds(from, h, twist));
        for (int n = 0; n < MOST_SHORTENINGS; n++) {
            if (!(before > 0 && centre.value() > MOST_WORSENING * before)) {
                break;
            }
            shortenSteps(from, h, twist, centre.value() / before);
            centre = sample(offTheBounds(from, h, twist));
        }
        return centre;
    }

    /**
     * Raises each non-negative constant just enough that no trial can
     * take it below zero. The original calls this PLUSKA.
     */
    private double[] offTheBounds(List<Double> from, double[] h, List<List<Double>> twist) {
        double[] centre = Vectors.array(from);
        for (int i : nonNegative) {
            centre[i] = Math.max(centre[i], totalReach(i, h, twist));
        }
        return centre;
    }

    /**
     * Shortens, for each constant that had to be raised, the step that
     * did most to cause it. The original calls this KOMNER.
     */
    private void shortenSteps(List<Double> from, double[] h, List<List<Double>> twist, double worseBy) {
        double factor = 0.1 / Math.sqrt(Math.min(worseBy - 1, 1e6));
        Set<Integer> raised = new TreeSet<>();
        for (int i : nonNegative) {
            if (totalReach(i, h, twist) > from.get(i)) {
                raised.add(i);
            }
        }
        for (int i : raised) {
            List<Double> reach = Vectors.list(reach(i, h, twist));
            h[reach.indexOf(Collections.max(reach))] *= factor;
        }
    }

    /** Returns the change in every constant for a step along one axis. */
    private static double[] moveAlong(int axis, double[] h, List<List<Double>> twist) {
        double[] move = new double[twist.size()];
        for (int i = 0; i < move.length; i++) {
            move[i] = twist.get(i).get(axis) * h[axis];
        }
        return move;
    }

    /** Returns how far a step along each axis moves one constant. */
    private static double[] reach(int constant, double[] h, List<List<Double>> twist) {
        double[] reach = new double[h.length];
        for (int j = 0; j < h.length; j++) {
            reach[j] = Math.abs(twist.get(constant).get(j) * h[j]);
        }
        return reach;
    }

    private static double totalReach(int constant, double[] h, List<List<Double>> twist) {
        return Arrays.stream(reach(constant, h, twist)).sum();
    }

    /** Returns the end of the jump to the proposal, halved so many times. */
    private static double[] toward(Sample centre, Sample proposal, int halvings) {
        double[] from = Vectors.array(centre.point());
        double[] to = Vectors.array(proposal.point());
        if (halvings == 0) {
            return to;
        }
        double share = 1.0 / (1 << halvings);
        return Vectors.plus(from, share, Vectors.minus(to, from));
    }

    /** Samples a point, adds it to the trials, and returns U there. */
    private double addTrial(List<Sample> trials, double[] point) {
        Sample trial = sample(point);
        trials.add(trial);
        return trial.value();
    }

    /**
     * Evaluates U at a point. Where U is undefined, it is taken to be
     * infinitely bad. Rounding may not take a constant below zero.
     */
    private Sample sample(double[] point) {
        Cancellation.check();
        for (int i : nonNegative) {
            point[i] = Math.max(point[i], 0);
        }
        double value = function.applyAsDouble(point);
        double u = Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
        return new Sample(Vectors.list(point), u);
    }

    /**
     * Returns a mapper that shoots as the paper describes.
     *
     * @param nonNegative the positions of the constants that must not go
     *     below zero
     */
    public static PitMapper asPublished(ToDoubleFunction<double[]> function, Set<Integer> nonNegative) {
        return new PitMapper(function, nonNegative, false);
    }

    /**
     * Returns a mapper with our two additions: the best choice of constants
     * to hold at zero, and shorter jumps if the full one fails.
     */
    static PitMapper automatic(ToDoubleFunction<double[]> function, Set<Integer> nonNegative) {
        return new PitMapper(function, nonNegative, true);
    }

    private PitMapper(ToDoubleFunction<double[]> function, Set<Integer> nonNegative, boolean automatic) {
        this.function = function;
        this.nonNegative = Set.copyOf(nonNegative);
        this.automatic = automatic;
    }
}
