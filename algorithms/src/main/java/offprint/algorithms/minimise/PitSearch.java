package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Shot after shot, until two in a row gain nothing worth having. In 1964 a chemist read each shot and chose the next
 * steps; the rules that do so here are ours.
 */
public record PitSearch(List<Shot> shots, boolean converged) {
    private static final double SHORTEST_STEP = 1e-7;

    /**
     * How to search.
     *
     * @param twisted whether each shot follows the axes that the last one found
     * @param fraction what part of the pit's own size the next steps span
     * @param floor the relative change in U below which steps are not shortened further
     */
    public record Settings(Set<Integer> nonNegative, boolean twisted, double fraction, double floor, int mostShots) {}

    /** The function must be finite at the start. */
    public static PitSearch run(
            ToDoubleFunction<double[]> function, List<Double> start, List<Double> firstSteps, Settings settings) {
        PitMapper mapper = PitMapper.automatic(function, settings.nonNegative());
        List<Shot> shots = new ArrayList<>();
        Sample best = new Sample(start, function.applyAsDouble(Vectors.array(start)));
        List<Double> steps = firstSteps;
        List<List<Double>> twist = Vectors.rows(Vectors.identity(start.size()));
        int quietInARow = 0;
        while (quietInARow < 2 && shots.size() < settings.mostShots()) {
            Shot shot = mapper.shoot(best.point(), OptionalDouble.of(best.value()), steps, twist);
            double before = best.value();
            double gain = shot.proposal()
                    .map(proposal -> Math.abs(before - proposal.bottom().value()))
                    .orElse(Double.POSITIVE_INFINITY);
            double floor = settings.floor() * Math.abs(shot.best().value());
            boolean quiet = Math.max(gain, before - shot.best().value()) <= 0.01 * floor + 1e-18;
            double size = settings.fraction() * Math.sqrt(Math.max(gain, floor));

            steps = IntStream.range(0, start.size())
                    .mapToObj(i -> Math.max(
                            nextStep(shot, i, size, quiet),
                            SHORTEST_STEP
                                    * Math.max(Math.abs(shot.best().point().get(i)), firstSteps.get(i))))
                    .toList();
            twist = settings.twisted() ? shot.twist() : twist;
            best = shot.best();
            quietInARow = quiet ? quietInARow + 1 : 0;
            shots.add(shot);
        }
        return new PitSearch(List.copyOf(shots), quietInARow == 2);
    }

    public Shot last() {
        return shots.get(shots.size() - 1);
    }

    /** After a pit, the step is sized to the gain still in sight, and may grow only if the pit could be trusted. */
    private static double nextStep(Shot shot, int axis, double size, boolean quiet) {
        double used = shot.steps().get(axis);
        if (shot.pit().isEmpty()) {
            return shot.verdict() == Shot.Verdict.TRIAL ? 2 * used : used / 4;
        }
        boolean trusted = quiet || shot.verdict() == Shot.Verdict.ACCEPTED || shot.verdict() == Shot.Verdict.PARTWAY;
        return Math.min(size * shot.pit().get().reaches().get(axis), trusted ? 4 * used : used / 2);
    }
}
