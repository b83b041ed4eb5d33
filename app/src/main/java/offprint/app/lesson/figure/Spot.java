package offprint.app.lesson.figure;

import java.util.List;

/** A place in a drawing, in pixels from the top left. */
public record Spot(double x, double y) {
    public Spot moved(double right, double down) {
        return new Spot(x + right, y + down);
    }

    /** A place on an ellipse about this one, a share of a turn clockwise from the top. */
    public Spot around(double turn, double across, double up) {
        return moved(across * Math.sin(2 * Math.PI * turn), -up * Math.cos(2 * Math.PI * turn));
    }

    public double distanceTo(Spot other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The outline of a rectangle centred here. */
    public Points box(double width, double height) {
        return Points.box(x - width / 2, x + width / 2, y - height / 2, y + height / 2);
    }

    public static Points path(List<Spot> spots) {
        return Points.of(spots.size(), i -> spots.get(i).x, i -> spots.get(i).y);
    }
}
