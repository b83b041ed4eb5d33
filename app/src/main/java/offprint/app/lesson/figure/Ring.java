package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Drawing.Shape;
import offprint.app.lesson.figure.Drawing.Word;
import offprint.app.wording.Words;

/** Lays out named nodes clockwise round a circle, from the top, with lines and arrows between them. */
public final class Ring {
    private static final double NODE = 8;
    private static final double CLEARANCE = 13;
    private static final double HEAD = 10;
    private static final int LONGEST_NAME = 28;

    private final List<String> names;
    private final double radius;
    private final double centreX;
    private final double centreY;
    private final List<Shape> shapes = new ArrayList<>();

    public Ring(List<String> nodes) {
        names = nodes.stream().map(name -> Words.shorten(name, LONGEST_NAME)).toList();
        radius = Math.max(112, 12.0 * names.size());
        centreX = radius + 3 * NODE + Drawing.widthOf(names);
        centreY = radius + 4 * NODE;
    }

    public void node(int node, Style style, Role role, During during) {
        shapes.add(Shape.circle(x(node, radius), y(node, radius), NODE, style, role, during));
    }

    public void line(int from, int to, Style style, Role role, During during) {
        shapes.add(Shape.through(between(from, to), style, role, during));
    }

    /** The head sits two thirds of the way along, where the heads of different arrows do not pile up. */
    public void arrow(int from, int to, Style style, Role role, During during) {
        line(from, to, style, role, during);
        Points line = between(from, to);
        double dx = line.x(1) - line.x(0);
        double dy = line.y(1) - line.y(0);
        double scale = HEAD / Math.hypot(dx, dy);
        double x = line.x(0) + 0.68 * dx;
        double y = line.y(0) + 0.68 * dy;
        double side = 0.42 * scale;
        Points head =
                Points.of(x + scale * dx, y + scale * dy, x - side * dy, y + side * dx, x + side * dy, y - side * dx);
        shapes.add(Shape.through(head, Style.SOLID, role, during));
    }

    public Drawing draw() {
        List<Word> words = new ArrayList<>();
        for (int node = 0; node < names.size(); node++) {
            double across = Math.sin(angle(node));
            Anchor anchor = Math.abs(across) < 0.01 ? Anchor.MIDDLE : across > 0 ? Anchor.START : Anchor.END;
            double out = radius + (anchor == Anchor.MIDDLE ? 2.6 : 2) * NODE;
            words.add(new Word(x(node, out), y(node, out), names.get(node), anchor, Role.INK, true, During.ALWAYS));
        }
        return new Drawing((int) (2 * centreX), (int) (2 * centreY), List.copyOf(shapes), words);
    }

    private Points between(int from, int to) {
        double dx = x(to, radius) - x(from, radius);
        double dy = y(to, radius) - y(from, radius);
        double trim = CLEARANCE / Math.hypot(dx, dy);
        return Points.of(
                x(from, radius) + trim * dx,
                y(from, radius) + trim * dy,
                x(to, radius) - trim * dx,
                y(to, radius) - trim * dy);
    }

    private double x(int node, double distance) {
        return centreX + distance * Math.sin(angle(node));
    }

    private double y(int node, double distance) {
        return centreY - distance * Math.cos(angle(node));
    }

    private double angle(int node) {
        return 2 * Math.PI * node / names.size();
    }
}
