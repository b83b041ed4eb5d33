package offprint.app.input.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offprint.algorithms.equilibria.Titration;
import offprint.app.input.Reading;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** Parts the points of a table into titrations: by equal B, or where B changes from point to point, into runs of dilution. */
final class Groups {
    /** No one addition of titrant changes B by a greater factor. */
    private static final double GREATEST_STEP = 1.3;

    private Groups() {}

    /** The points come with the rows that they were read from, and with no groups yet. */
    static Reading<Titration> of(List<Titration.Point> points, List<Row> rows) {
        int[] equal = byTotal(points);
        int[] runs = byDilution(points);
        int totals = count(equal);
        boolean diluted = (totals > Titration.MOST_GROUPS || 3 * totals > points.size()) && 3 * count(runs) <= totals;
        int[] groups = diluted ? runs : equal;
        List<Titration.Point> grouped = new ArrayList<>();
        for (int i = 0; i < groups.length; i++) {
            if (groups[i] == Titration.MOST_GROUPS) {
                throw rows.get(i)
                        .refuse("Each value of B, or each run of dilution, makes a group, and the limit is "
                                + Titration.MOST_GROUPS
                                + ". Check that B is the first column, and list each titration in its own order.");
            }
            Titration.Point point = points.get(i);
            grouped.add(new Titration.Point(groups[i], point.total(), point.logA(), point.z(), point.weight()));
        }
        return Reading.of(new Titration(grouped))
                .noting(
                        diluted
                                ? List.of(
                                        "B changes from point to point, so the data were read as "
                                                + Words.count(count(runs), "titration")
                                                + " with dilution. Each point keeps its own B, and each titration is one group.")
                                : List.of());
    }

    /** The correlation of Z with log a within the groups, from −1 to 1. It is NaN if either never varies. */
    static double trend(Titration data) {
        double both = 0;
        double across = 0;
        double up = 0;
        for (int group = 0; group < data.groups(); group++) {
            List<Titration.Point> own = data.groups(group, group).points();
            double meanLogA =
                    own.stream().mapToDouble(Titration.Point::logA).average().orElse(0);
            double meanZ =
                    own.stream().mapToDouble(Titration.Point::z).average().orElse(0);
            for (Titration.Point point : own) {
                both += (point.logA() - meanLogA) * (point.z() - meanZ);
                across += (point.logA() - meanLogA) * (point.logA() - meanLogA);
                up += (point.z() - meanZ) * (point.z() - meanZ);
            }
        }
        return both / Math.sqrt(across * up);
    }

    private static int[] byTotal(List<Titration.Point> points) {
        Map<Double, Integer> seen = new HashMap<>();
        return points.stream()
                .mapToInt(point -> seen.computeIfAbsent(point.total(), total -> seen.size()))
                .toArray();
    }

    /** A run ends where B jumps, or where B or log a turns back by a good part of the way that it has come. */
    private static int[] byDilution(List<Titration.Point> points) {
        int[] runs = new int[points.size()];
        Titration.Point first = points.get(0);
        for (int i = 1; i < runs.length; i++) {
            Titration.Point last = points.get(i - 1);
            Titration.Point next = points.get(i);
            boolean ends = Math.max(last.total() / next.total(), next.total() / last.total()) > GREATEST_STEP
                    || turnsBack(first.total(), last.total(), next.total(), 0)
                    || turnsBack(first.logA(), last.logA(), next.logA(), 0.2);
            runs[i] = runs[i - 1] + (ends ? 1 : 0);
            first = ends ? next : first;
        }
        return runs;
    }

    private static boolean turnsBack(double first, double last, double next, double noise) {
        return (last - next) * Math.signum(last - first) > Math.max(noise, Math.abs(last - first) / 4);
    }

    private static int count(int[] groups) {
        return Arrays.stream(groups).max().orElse(-1) + 1;
    }
}
