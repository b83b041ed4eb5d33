package offprint.app.lesson.figure;

import java.util.List;
import offprint.app.lesson.figure.Drawing.Anchor;

/** Lays out named nodes clockwise round a circle, from the top, with lines and arrows between them. */
public final class Ring {
    private static final double NODE = 8;
    private static final double CLEARANCE = 13;
    private static final int NAME_LINE = 20;
    /** A head sits this far along its line, where the heads of different arrows do not pile up. */
    private static final double HEAD_AT = 0.7;

    private final List<Label> names;
    private final double radius;
    private final Spot centre;
    private final Sketch sketch = new Sketch();

    public Ring(List<String> nodes) {
        names = Label.all(nodes, NAME_LINE);
        int extra = Label.extraHeightOf(names);
        radius = Math.max(112, (12 + extra / 6.0) * names.size());
        centre = new Spot(radius + 3 * NODE + Label.widthOf(names), radius + 4 * NODE + extra);
        for (int node = 0; node < names.size(); node++) {
            Anchor anchor = Anchor.outward((spot(node, 0).x() - centre.x()) / radius);
            double clear = anchor == Anchor.MIDDLE ? 2.6 * NODE + extra / 2.0 : 2 * NODE;
            sketch.strong(spot(node, clear), names.get(node), anchor, Role.INK);
        }
    }

    public void node(int node, Style style, Role role, During during) {
        sketch.during(during).circle(spot(node, 0), NODE, style, role);
    }

    public void line(int from, int to, Style style, Role role, During during) {
        sketch.during(during).shape(between(from, to).points(), style, role);
    }

    public void arrow(int from, int to, Style style, Role role, During during) {
        line(from, to, style, role, during);
        sketch.during(during).head(between(from, to).between(0, HEAD_AT), role);
    }

    public Drawing draw() {
        return sketch.draw(2 * centre.x(), 2 * centre.y());
    }

    private Curve between(int from, int to) {
        Curve whole = new Curve(spot(from, 0), spot(to, 0), 0);
        double trim = CLEARANCE / whole.from().distanceTo(whole.to());
        return new Curve(whole.at(trim), whole.at(1 - trim), 0);
    }

    private Spot spot(int node, double further) {
        return centre.around((double) node / names.size(), radius + further, radius + further);
    }
}
