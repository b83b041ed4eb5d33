package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * The simplex method of Nelder and Mead (1965). A simplex has one more
 * corner than there are variables, so with two it is a triangle. It crawls
 * downhill by throwing its worst corner across the others, and it only
 * ever compares values.
 *
 * <p>With one or two variables it stretches by 2 and shrinks by a half, as
 * published. With more it uses the gentler factors of Gao and Han (2012),
 * which keep the simplex from collapsing too soon.
 */
public final class NelderMead {
    /** A side any shorter, beside its coordinate, is lost in rounding. */
    private static final double SHORTEST_SIDE = 1e-8;

    private final Logbook<State> log;
    private final double expansion;
    private final double contraction;
    private final double shrinkage;

    /** The corners, best first at the start of each move. */
    private final List<Sample> simplex = new ArrayList<>();

    /** Searches from a start, with a first simplex whose sides are step. */
    static Search<State> minimise(
            ToDoubleFunction<double[]> function, List<Double> start, double step, double tolerance, int budget) {
        NelderMead search = new NelderMead(function, start.size(), budget);
        return search.log.run(
                () -> search.run(Vectors.array(start), step, tolerance), new State(Move.START, List.of()));
    }

    private Outcome run(double[] start, double step, double tolerance) {
        // @start region=first-simplex
        simplex.add(evaluate(start));
        record(Move.START);
        for (int i = 0; i < start.length; i++) {
            double[] corner = start.clone();
            corner[i] += Math.max(step, SHORTEST_SIDE * Math.abs(start[i]));
            simplex.add(evaluate(corner));
        }
        record(Move.BUILD);
        // @end
        while (true) {
            List<Sample> before = List.copyOf(simplex);
            Move move = move();
            record(move);
            // A small simplex that is still advancing has not finished.
            boolean advancing = move == Move.REFLECT || move == Move.EXPAND;
            if (!advancing && width() < tolerance) {
                return Outcome.CONVERGED;
            }
            if (simplex.equals(before)) {
                return Outcome.STALLED;
            }
        }
    }

    /** Replaces the worst corner, or failing that shrinks the simplex. */
    private Move move() {
        int last = simplex.size() - 1;
        // @start region=reflect
        Sample best = simplex.get(0);
        Sample worst = simplex.get(last);
        double[] centre = centreOf(simplex.subList(0, last));
        Sample reflected = towards(centre, -1, worst);
        // @end
        // @start region=expand
        if (reflected.value() < best.value()) {
            Sample expanded = towards(centre, -expansion, worst);
            if (expanded.value() < reflected.value()) {
                simplex.set(last, expanded);
                return Move.EXPAND;
            }
        }
        // @end
        // @start region=reflect
        if (reflected.value() < simplex.get(last - 1).value()) {
            simplex.set(last, reflected);
            return Move.REFLECT;
        }
        // @end
        // @start region=contract
        Sample lower = reflected.value() < worst.value() ? reflected : worst;
        Sample contracted = towards(centre, contraction, lower);
        if (contracted.value() < lower.value()) {
            simplex.set(last, contracted);
            return Move.CONTRACT;
        }
        // @end
        // @start region=shrink-simplex
        for (int i = 1; i <= last; i++) {
            simplex.set(i, towards(Vectors.array(best.point()), shrinkage, simplex.get(i)));
        }
        return Move.SHRINK;
        // @end
    }

    /** Evaluates the point that is a share of the way to a corner. */
    private Sample towards(double[] from, double share, Sample corner) {
        return evaluate(Vectors.plus(from, share, Vectors.minus(Vectors.array(corner.point()), from)));
    }

    private static double[] centreOf(List<Sample> corners) {
        double[] sum = new double[corners.get(0).point().size()];
        for (Sample corner : corners) {
            sum = Vectors.plus(sum, 1, Vectors.array(corner.point()));
        }
        return Vectors.times(1.0 / corners.size(), sum);
    }

    /** Returns the distance from the best corner to the furthest. */
    private double width() {
        double[] best = Vectors.array(simplex.get(0).point());
        double width = 0;
        for (Sample corner : simplex) {
            width = Math.max(width, Vectors.length(Vectors.minus(Vectors.array(corner.point()), best)));
        }
        return width;
    }

    /** A place with no value counts as higher than any other. */
    private Sample evaluate(double[] x) {
        return new Sample(Vectors.list(x), log.valueOrInfinity(Logbook.requireInRange(x)));
    }

    /** Puts the corners in order, and adds an entry for the move. */
    private void record(Move move) {
        simplex.sort(Comparator.comparingDouble(Sample::value));
        Sample best = simplex.get(0);
        log.record(Vectors.array(best.point()), best.value(), new State(move, List.copyOf(simplex)));
    }

    private NelderMead(ToDoubleFunction<double[]> function, int variables, int budget) {
        log = new Logbook<>(function, budget);
        double n = Math.max(2, variables);
        expansion = 1 + 2 / n;
        contraction = 0.75 - 0.5 / n;
        shrinkage = 1 - 1 / n;
    }

    /** What has just been done. At the start there is only one corner. */
    public enum Move {
        START,
        BUILD,
        REFLECT,
        EXPAND,
        CONTRACT,
        SHRINK
    }

    /** A move, and the corners after it, best first. */
    public record State(Move move, List<Sample> simplex) {}
}
