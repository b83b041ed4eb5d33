package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds places from which to start a fit. Given a concentration, the data
 * say how many protons are lost at each pH, and each pKa lies near the pH
 * at which half of its proton has gone. So only one unknown is scanned.
 */
final class AcidGuess {
    private static final double RATIO = 1.03;
    private static final int MOST_STARTS = 4;
    private static final int SWEEPS = 8;
    private static final int MOST_POINTS = 100;

    /** Returns a few different starts, with the lowest misfit first. */
    static List<Acid> scan(Flask flask, List<Flask.Point> all) {
        List<Flask.Point> points = thinned(all);
        double most = points.get(points.size() - 1).added();
        double used = most / flask.equivalent(1);
        List<Acid> tried = new ArrayList<>();
        // @start region=scan
        // The titrant may have been a tenth of what one proton needs, or
        // twenty times what they all need.
        double least = used / (20 * flask.protons());
        for (double c = least; c < 10 * used; c *= RATIO) {
            tried.add(at(c, flask, points));
        }
        double[] u =
                tried.stream().mapToDouble(acid -> flask.misfit(acid, points)).toArray();
        // @end
        List<Acid> starts = new ArrayList<>();
        Integer[] order = IntStream.range(0, u.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(i -> u[i]));
        for (int i : order) {
            Acid next = tried.get(i);
            if (starts.size() < MOST_STARTS && starts.stream().allMatch(start -> areApart(start, next))) {
                starts.add(next);
            }
        }
        return starts;
    }

    /** Returns the acid that the data suggest at this concentration. */
    static Acid at(double concentration, Flask flask, List<Flask.Point> points) {
        double[] ph = new double[flask.protons()];
        double[] m = new double[ph.length];
        double[] lost = points.stream()
                .mapToDouble(point -> flask.lost(point, concentration))
                .toArray();
        List<Double> pKa = new ArrayList<>();
        for (int j = 0; j < ph.length; j++) {
            int nearest = nearest(lost, j + 0.5);
            ph[j] = points.get(nearest).ph();
            m[j] = lost[nearest];
            // Henderson and Hasselbalch's rule covers the rest of the way.
            double gone = within(m[j] - j, 0.01, 0.99);
            double ratio = StrictMath.log10(gone / (1 - gone));
            // Constants that are out of reach must not start at one place.
            double beyond = within((m[j] - j - gone) / 2, -3, 3);
            pKa.add(ph[j] - ratio - beyond);
        }
        // That rule ignores the other protons, so correct for their overlap.
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Acid acid = new Acid(pKa, concentration);
            for (int j = 0; j < ph.length; j++) {
                if (Math.abs(m[j] - j - 0.5) < 0.4) {
                    pKa.set(j, pKa.get(j) + within(acid.lost(ph[j]) - m[j], -0.2, 0.2));
                }
            }
        }
        return new Acid(pKa, concentration);
    }

    private static int nearest(double[] values, double wanted) {
        int nearest = 0;
        for (int i = 1; i < values.length; i++) {
            if (Math.abs(values[i] - wanted) < Math.abs(values[nearest] - wanted)) {
                nearest = i;
            }
        }
        return nearest;
    }

    /** Starts that are closer than a tenth would lead to the same fit. */
    private static boolean areApart(Acid one, Acid other) {
        return Math.abs(StrictMath.log(one.concentration() / other.concentration())) > 0.1;
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    /** A guess needs only the outline of a long record. */
    private static List<Flask.Point> thinned(List<Flask.Point> points) {
        int size = Math.min(points.size(), MOST_POINTS);
        return IntStream.range(0, size)
                .mapToObj(i -> points.get(i * (points.size() - 1) / (size - 1)))
                .toList();
    }

    private AcidGuess() {}
}
