package offprint.algorithms.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The smallest rectangle that holds 1/z for every z in a rectangle: the heart of Algorithm 86.
 *
 * <p>For z = x + yi, 1/z = x/(x² + y²) − i·y/(x² + y²). Both parts have the form u/(u² + v²), which is harmonic and so
 * takes its extremes on the edges: at a corner, or where it turns along an edge. Trying those few points is enough.
 * The branches of the original's DIV1Q are partly lost in our copy, so this list is derived afresh.
 *
 * @param real the points tried for the real part
 * @param imaginary the points tried for the imaginary part
 */
public record Reciprocal(List<Candidate> real, List<Candidate> imaginary) {
    /** Why a point of the edge might be an extreme. */
    public enum Place {
        CORNER,
        /** The edge crosses an axis, and is closest to zero there. */
        AXIS,
        /** The edge crosses a diagonal, |x| = |y|. */
        DIAGONAL
    }

    /** The point x + yi, and an enclosure of one part of its reciprocal. */
    public record Candidate(Place place, double x, double y, Interval value) {}

    /** The rectangle must not hold zero. */
    public static Reciprocal of(Rectangle z, Machine machine) {
        if (z.containsZero()) {
            throw new IllegalArgumentException("the rectangle holds zero");
        }
        List<Candidate> imaginary = candidates(z.im(), z.re(), machine).stream()
                .map(swapped -> new Candidate(
                        swapped.place(),
                        swapped.y(),
                        swapped.x(),
                        swapped.value().negate()))
                .toList();
        return new Reciprocal(candidates(z.re(), z.im(), machine), imaginary);
    }

    public Rectangle rectangle() {
        return new Rectangle(hull(real), hull(imaginary));
    }

    /** Every point at which u/(u² + v²) can be least or greatest. */
    private static List<Candidate> candidates(Interval us, Interval vs, Machine machine) {
        List<Candidate> found = new ArrayList<>();
        for (double u : ends(us)) {
            for (double v : ends(vs)) {
                found.add(new Candidate(Place.CORNER, u, v, atCorner(Interval.point(u), Interval.point(v), machine)));
            }
        }
        if (vs.contains(0)) { // with u fixed, the turn is at v = 0, where the value is 1/u
            for (double u : ends(us)) {
                found.add(new Candidate(Place.AXIS, u, 0, machine.reciprocal(Interval.point(u))));
            }
        }
        for (double v : ends(vs)) { // with v fixed, the turns are at u = ±v, where the value is 1/(2u)
            for (double u : List.of(v, -v)) {
                if (v != 0 && us.contains(u)) {
                    // Rounding twice, for the reciprocal and then the half, matches the printed 0.50000066.
                    found.add(
                            new Candidate(Place.DIAGONAL, u, v, machine.halve(machine.reciprocal(Interval.point(u)))));
                }
            }
        }
        return List.copyOf(found);
    }

    private static Interval atCorner(Interval u, Interval v, Machine machine) {
        return machine.divide(u, machine.add(machine.multiply(u, u), machine.multiply(v, v)));
    }

    private static List<Double> ends(Interval interval) {
        return Stream.of(interval.lo(), interval.hi()).distinct().toList();
    }

    private static Interval hull(List<Candidate> candidates) {
        return candidates.stream().map(Candidate::value).reduce(Interval::hull).orElseThrow();
    }
}
