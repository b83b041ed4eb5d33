package offprint.algorithms.interval;

import static offprint.algorithms.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;

/**
 * The smallest rectangle that holds 1/z for every z in a rectangle: the
 * heart of Algorithm 86.
 *
 * <p>For z = x + yi, 1/z = x/(x² + y²) − i·y/(x² + y²). Both parts have
 * the form u/(u² + v²), which is harmonic and so takes its extremes on
 * the edges: at a corner, or where it turns along an edge. Trying those
 * few points is enough. The branches of the original's DIV1Q are partly
 * lost in our copy, so this list is derived afresh.
 *
 * @param real the points tried for the real part
 * @param imaginary the points tried for the imaginary part
 */
public record Reciprocal(List<Candidate> real, List<Candidate> imaginary) {
    /**
     * Tries every point at which a part of 1/z can be extreme. The
     * rectangle must not hold zero.
     */
    public static Reciprocal of(Rectangle z, Machine machine) {
        if (z.containsZero()) {
            throw new IllegalArgumentException("the rectangle holds zero");
        }
        List<Candidate> real = candidates(z.re(), z.im(), machine);
        // The imaginary part is minus the real part with x
        // and y swapped.
        List<Candidate> imaginary = new ArrayList<>();
        for (Candidate c : candidates(z.im(), z.re(), machine)) {
            imaginary.add(new Candidate(c.place, c.y, c.x, c.value.negate()));
        }
        return new Reciprocal(real, List.copyOf(imaginary));
    }

    /**
     * Returns every point at which u/(u² + v²) can be least or greatest.
     */
    private static List<Candidate> candidates(Interval us, Interval vs, Machine machine) {
        List<Candidate> found = new ArrayList<>();
        // @start region=try-corner
        for (double u : ends(us)) {
            for (double v : ends(vs)) {
                Interval value = atCorner(point(u), point(v), machine);
                found.add(new Candidate(Place.CORNER, u, v, value));
            }
        }
        // @end
        // @start region=try-axis
        // With u fixed, the turn is at v = 0, where the
        // value is 1/u.
        if (vs.contains(0)) {
            for (double u : ends(us)) {
                Interval value = machine.reciprocal(point(u));
                found.add(new Candidate(Place.AXIS, u, 0, value));
            }
        }
        // @end
        // @start region=try-diagonal
        // With v fixed, the turns are at u = ±v, where the
        // value is 1/(2u). Rounding twice, for the
        // reciprocal and then the half, matches the printed
        // 0.50000066.
        for (double v : ends(vs)) {
            for (double u : List.of(v, -v)) {
                if (v != 0 && us.contains(u)) {
                    Interval value = machine.halve(machine.reciprocal(point(u)));
                    found.add(new Candidate(Place.DIAGONAL, u, v, value));
                }
            }
        }
        // @end
        return List.copyOf(found);
    }

    /**
     * Returns the smallest rectangle that holds the values at all the
     * points tried.
     */
    public Rectangle rectangle() {
        return new Rectangle(hull(real), hull(imaginary));
    }

    /** Returns an interval that holds u/(u² + v²). */
    private static Interval atCorner(Interval u, Interval v, Machine machine) {
        Interval uu = machine.multiply(u, u);
        Interval vv = machine.multiply(v, v);
        return machine.divide(u, machine.add(uu, vv));
    }

    /** Returns the two ends of an interval, or one if they are the same. */
    private static List<Double> ends(Interval x) {
        return x.lo() == x.hi() ? List.of(x.lo()) : List.of(x.lo(), x.hi());
    }

    private static Interval hull(List<Candidate> candidates) {
        Interval hull = candidates.get(0).value();
        for (Candidate candidate : candidates) {
            hull = hull.hull(candidate.value());
        }
        return hull;
    }

    /** Why a point of the edge might be an extreme. */
    public enum Place {
        CORNER,
        /** The edge crosses an axis, and is closest to zero there. */
        AXIS,
        /** The edge crosses a diagonal, |x| = |y|. */
        DIAGONAL
    }

    /**
     * The point x + yi, and an interval that holds one part of its
     * reciprocal.
     */
    public record Candidate(Place place, double x, double y, Interval value) {}
}
