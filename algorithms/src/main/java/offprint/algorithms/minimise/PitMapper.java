package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.minimise.Shot.Verdict;

/**
 * The heart of N. Ingri and L. G. Sillén's LETAGROP VRID, Arkiv för Kemi 23 (1964). It knows no chemistry. It samples a
 * function U around a centre, lays a quadratic pit through the samples, and tries the pit's bottom.
 */
public final class PitMapper {
    private static final int MOST_DESCENTS = 20;
    private static final int MOST_HALVINGS = 8;

    private final ToDoubleFunction<double[]> function;
    private final Set<Integer> nonNegative;
    private final boolean automatic;

    private PitMapper(ToDoubleFunction<double[]> function, Set<Integer> nonNegative, boolean automatic) {
        this.function = function;
        this.nonNegative = Set.copyOf(nonNegative);
        this.automatic = automatic;
    }

    /** Shots as the paper describes them. The constants at these positions must not go below zero. */
    public static PitMapper asPublished(ToDoubleFunction<double[]> function, Set<Integer> nonNegative) {
        return new PitMapper(function, nonNegative, false);
    }

    /** With our two additions: the best choice of constants to hold at zero, and shorter jumps if the full one fails. */
    static PitMapper automatic(ToDoubleFunction<double[]> function, Set<Integer> nonNegative) {
        return new PitMapper(function, nonNegative, true);
    }

    /** Fires one shot from the best point, whose U may have been forgotten. Column j of the twist is axis j. */
    public Shot shoot(List<Double> from, OptionalDouble known, List<Double> steps, List<List<Double>> twist) {
        double[] h = Vectors.array(steps);
        Sample centre = sample(lifted(from, h, twist));
        for (int descent = 0;
                descent < MOST_DESCENTS && known.orElse(0) > 0 && centre.value() > 1.5 * known.getAsDouble();
                descent++) {
            comeDown(from, h, twist, centre.value() / known.getAsDouble());
            centre = sample(lifted(from, h, twist));
        }
        List<Sample> trials = new ArrayList<>(List.of(centre));
        Optional<Pit> pit = survey(trials, h, twist);
        Optional<ReducedPit> proposal = pit.map(
                found -> automatic ? ReducedPit.lowest(found, nonNegative) : ReducedPit.byThePaper(found, nonNegative));

        // PROVA: the lowest of the old best, the trials and the proposal. A tie keeps the earlier.
        Sample best = known.isPresent() ? new Sample(from, known.getAsDouble()) : centre;
        Verdict verdict = Verdict.OLD;
        Sample luckiest = Collections.min(trials, Comparator.comparingDouble(Sample::value));
        if (luckiest.value() < best.value()) {
            best = luckiest;
            verdict = Verdict.TRIAL;
        }
        for (int halvings = 0; proposal.isPresent() && halvings <= (automatic ? MOST_HALVINGS : 0); halvings++) {
            Sample jump = sample(toward(centre, proposal.get().bottom(), halvings));
            if (jump.value() < best.value()) {
                best = jump;
                verdict = halvings == 0 ? Verdict.ACCEPTED : Verdict.PARTWAY;
                break;
            }
        }
        return new Shot(
                Vectors.list(h),
                List.copyOf(trials),
                pit,
                proposal,
                verdict,
                best,
                pit.map(Pit::twist).orElse(twist));
    }

    /** PLUSKA: raises each non-negative constant just enough that no trial can take it below zero. */
    private double[] lifted(List<Double> from, double[] h, List<List<Double>> twist) {
        double[] centre = Vectors.array(from);
        nonNegative.forEach(
                i -> centre[i] = Math.max(centre[i], reachOf(i, h, twist).sum()));
        return centre;
    }

    /** KOMNER: the lift made U much worse, so shorten the step that did most to cause it. */
    private void comeDown(List<Double> from, double[] h, List<List<Double>> twist, double worseBy) {
        double factor = 0.1 / Math.sqrt(Math.min(worseBy - 1, 1e6));
        for (int i : nonNegative.stream()
                .sorted()
                .filter(k -> reachOf(k, h, twist).sum() > from.get(k))
                .toList()) {
            List<Double> reach = reachOf(i, h, twist).boxed().toList();
            h[reach.indexOf(Collections.max(reach))] *= factor;
        }
    }

    /** LETA: just enough trials to fix a quadratic. Each pair of axes is tried on the side where both went down. */
    private Optional<Pit> survey(List<Sample> trials, double[] h, List<List<Double>> twist) {
        int size = h.length;
        Sample centre = trials.get(0);
        double[] c = Vectors.array(centre.point());
        double[][] moves = new double[size][];
        double[] p = new double[size]; // pinne
        double[][] r = new double[size][size]; // ruta
        for (int i = 0; i < size; i++) {
            int axis = i;
            double[] move =
                    twist.stream().mapToDouble(row -> row.get(axis) * h[axis]).toArray();
            double ahead = addTrial(trials, Vectors.plus(c, 1, move));
            double behind = addTrial(trials, Vectors.plus(c, -1, move));
            moves[i] = Vectors.plus(new double[size], behind <= ahead ? -1 : 1, move);
            p[i] = Math.abs(behind - ahead) / 4;
            r[i][i] = (ahead + behind) / 2 - centre.value();
        }
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                double both = addTrial(trials, Vectors.plus(Vectors.plus(c, 1, moves[i]), 1, moves[j]));
                r[i][j] = (both - centre.value()) / 2 + p[i] + p[j] - (r[i][i] + r[j][j]) / 2;
                r[j][i] = r[i][j];
            }
        }
        return trials.stream().allMatch(trial -> Double.isFinite(trial.value()))
                ? Pit.fit(centre, moves, p, r)
                : Optional.empty();
    }

    private double addTrial(List<Sample> trials, double[] point) {
        trials.add(sample(point));
        return trials.get(trials.size() - 1).value();
    }

    /** Where U is undefined, it is taken to be infinitely bad. Rounding is not allowed to take a constant below zero. */
    private Sample sample(double[] point) {
        Cancellation.check();
        nonNegative.forEach(i -> point[i] = Math.max(point[i], 0));
        double value = function.applyAsDouble(point);
        return new Sample(Vectors.list(point), Double.isFinite(value) ? value : Double.POSITIVE_INFINITY);
    }

    private static double[] toward(Sample centre, Sample proposal, int halvings) {
        double[] from = Vectors.array(centre.point());
        double[] to = Vectors.array(proposal.point());
        return halvings == 0 ? to : Vectors.plus(from, 1.0 / (1 << halvings), Vectors.plus(to, -1, from));
    }

    /** How far a step along each axis moves one constant. */
    private static DoubleStream reachOf(int constant, double[] h, List<List<Double>> twist) {
        return IntStream.range(0, h.length)
                .mapToDouble(j -> Math.abs(twist.get(constant).get(j) * h[j]));
    }
}
