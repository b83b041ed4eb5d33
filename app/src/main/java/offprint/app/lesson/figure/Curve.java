package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A line between two places in a drawing, which may bow to one side.
 *
 * @param bow how far its middle lies to the left of the straight line, as seen from the start
 */
public record Curve(Spot from, Spot to, double bow) {
    private static final int PIECES = 16;

    /** The place a share of the way along. */
    public Spot at(double share) {
        return beside(share, 0);
    }

    /** The same, moved to the left. */
    public Spot beside(double share, double distance) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double aside = (4 * share * (1 - share) * bow + distance) / from.distanceTo(to);
        return from.moved(share * dx + aside * dy, share * dy - aside * dx);
    }

    public Points points() {
        return between(0, 1);
    }

    /** The part from one share of the way to another. */
    public Points between(double start, double end) {
        return Spot.path(side(start, end, 0));
    }

    /** The closed outline of the curve drawn this wide. */
    public Points band(double width) {
        List<Spot> outline = new ArrayList<>(side(0, 1, width / 2));
        outline.addAll(side(1, 0, -width / 2));
        return Spot.path(outline);
    }

    private List<Spot> side(double start, double end, double distance) {
        int pieces = bow == 0 ? 1 : PIECES;
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> beside(start + (end - start) * i / pieces, distance))
                .toList();
    }
}
