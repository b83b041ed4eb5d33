package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.minimise.Shot.Verdict;

/**
 * A whole minimisation by pit-mapping: shot after shot, until two in a row
 * gain nothing worth having. In 1964 a chemist read each shot and chose
 * the next steps; the rules that do so here are ours.
 */
public record PitSearch(List<Shot> shots, boolean converged) {
    /** The shortest step, as a share of its constant or its first step. */
    private static final double SHORTEST_STEP = 1e-7;

    /** Searches from a start, at which the function must be finite. */
    public static PitSearch run(
            ToDoubleFunction<double[]> function, List<Double> start, List<Double> firstSteps, Settings settings) {
        // @start region=first-centre
        PitMapper mapper = PitMapper.automatic(function, settings.nonNegative());
        Sample best = new Sample(start, function.applyAsDouble(Vectors.array(start)));
        List<Double> steps = firstSteps;
        List<List<Double>> twist = Vectors.rows(Vectors.identity(start.size()));
        // @end
        List<Shot> shots = new ArrayList<>();
        int quietInARow = 0;
        while (quietInARow < 2 && shots.size() < settings.mostShots()) {
            double before = best.value();
            // @start region=shot
            Shot shot = mapper.shoot(best.point(), OptionalDouble.of(before), steps, twist);
            shots.add(shot);
            best = shot.best();
            // @end

            // A shot is quiet if it neither promised nor made a gain.
            double promised = promisedGain(shot, before);
            double gain = Math.max(promised, before - best.value());
            double floor = settings.floor() * Math.abs(best.value());
            boolean quiet = gain <= 0.01 * floor + 1e-18;
            quietInARow = quiet ? quietInARow + 1 : 0;

            double size = settings.fraction() * Math.sqrt(Math.max(promised, floor));
            double[] next = new double[start.size()];
            for (int i = 0; i < next.length; i++) {
                double scale = Math.max(Math.abs(best.point().get(i)), firstSteps.get(i));
                double wanted = nextStep(shot, i, size, quiet);
                next[i] = Math.max(wanted, SHORTEST_STEP * scale);
            }
            steps = Vectors.list(next);
            twist = settings.twisted() ? shot.twist() : twist;
        }
        return new PitSearch(List.copyOf(shots), quietInARow == 2);
    }

    /** Returns the change in U that the pit predicts; infinite if none. */
    private static double promisedGain(Shot shot, double before) {
        return shot.proposal()
                .map(pit -> Math.abs(before - pit.bottom().value()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the next step along one axis. After a pit, it is sized to the
     * gain still in sight, and may grow only if the pit could be trusted.
     */
    private static double nextStep(Shot shot, int axis, double size, boolean quiet) {
        double used = shot.steps().get(axis);
        Verdict verdict = shot.verdict();
        if (shot.pit().isEmpty()) {
            return verdict == Verdict.TRIAL ? 2 * used : used / 4;
        }
        boolean jumped = verdict == Verdict.ACCEPTED || verdict == Verdict.PARTWAY;
        double longest = quiet || jumped ? 4 * used : used / 2;
        double reach = shot.pit().get().reaches().get(axis);
        return Math.min(size * reach, longest);
    }

    /** Returns the last shot, which holds the best point of all. */
    public Shot last() {
        return shots.get(shots.size() - 1);
    }

    /**
     * How to search.
     *
     * @param twisted whether each shot follows the axes that the last found
     * @param fraction what part of the pit's own size the next steps span
     * @param floor the relative change in U below which steps are not
     *     shortened further
     */
    public record Settings(Set<Integer> nonNegative, boolean twisted, double fraction, double floor, int mostShots) {}
}
