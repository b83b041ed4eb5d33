package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.approximate.Aberth;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * The roots in the complex plane after each squaring. Their angles are true. Their sizes soon differ by more than any scale
 * could show, so each size has a ring, and the gap between two rings widens towards a limit as their ratio grows.
 */
final class RaisedRoots {
    private static final Spot ORIGIN = new Spot(194, 190);
    private static final double INNERMOST = 26;
    private static final double OUTERMOST = 150;
    private static final double KEY = ORIGIN.x() + OUTERMOST + 26;

    /** Sizes that differ by a smaller share than this are equal, but for rounding. */
    private static final double SAME = 1e-14;

    /** The power of ten by which two sizes differ when the gap between their rings is half open. */
    private static final double HALF_OPEN = 1;

    private final GraeffeStory story;
    private final int squarings;

    /** The roots of each size, largest first. */
    private final List<List<Aberth.Root>> rings = new ArrayList<>();

    RaisedRoots(GraeffeStory story, List<Aberth.Root> roots) {
        this.story = story;
        squarings = story.table().squarings();
        double size = Double.POSITIVE_INFINITY;
        for (Aberth.Root root : roots) {
            if (root.size() < size * (1 - SAME)) {
                rings.add(new ArrayList<>());
                size = root.size();
            }
            rings.get(rings.size() - 1).add(root);
        }
    }

    Figure figure() {
        Sketch sketch = new Sketch();
        double reach = OUTERMOST + 12;
        sketch.shape(Spot.path(List.of(ORIGIN.moved(-reach, 0), ORIGIN.moved(reach, 0))), Style.FAINT, Role.MUTED);
        sketch.shape(Spot.path(List.of(ORIGIN.moved(0, -reach), ORIGIN.moved(0, reach))), Style.FAINT, Role.MUTED);
        sketch.text(ORIGIN.moved(0, -reach - 10), "Imaginary", Anchor.MIDDLE, Role.MUTED);
        sketch.text(ORIGIN.moved(-reach + 6, -10), "Real", Anchor.END, Role.MUTED);
        sketch.text(ORIGIN.moved(-7, 11), "0", Anchor.MIDDLE, Role.MUTED);
        for (int m = 0; m <= squarings; m++) {
            Sketch now = sketch.during(story.whileLatest(m));
            now.strong(
                    new Spot(KEY, keyHeight(-1)),
                    m == 0 ? "Before squaring" : "Power " + Numbers.whole(1L << m),
                    Anchor.START,
                    Role.INK);
            for (int ring = 0; ring < rings.size(); ring++) {
                paint(now, m, ring);
            }
        }
        String marks =
                "Dots are the roots, each on a ring for its size, and hollow ones are where they were before this squaring. Angles are true, but the gaps between rings are squeezed to fit.";
        String finding = rings.size() == 1
                ? "There is only one size, so squaring parts nothing. "
                : "Squaring doubles each angle, and pulls the " + rings.size() + " sizes apart. ";
        return new Figure("plane", "Plane", finding + marks, sketch.draw(KEY + 160, ORIGIN.y() + reach + 10), data())
                .whilePlaying(marks);
    }

    private void paint(Sketch sketch, int m, int ring) {
        Role role = Role.series(ring);
        sketch.circle(ORIGIN, radius(m, ring), Style.THIN, role);
        for (Aberth.Root root : rings.get(ring)) {
            if (m > 0) {
                sketch.circle(place(m - 1, ring, root), 4, Style.THIN, role);
            }
            sketch.circle(place(m, ring, root), 5, Style.SOLID, role);
        }
        Spot key = new Spot(KEY, keyHeight(ring));
        Spot onRing = ORIGIN.around(0.04 + 0.14 * ring / rings.size(), radius(m, ring), radius(m, ring));
        sketch.shape(Spot.path(List.of(onRing, key.moved(-5, 0))), Style.FAINT, role);
        String count = Words.count(rings.get(ring).size(), "root");
        sketch.text(
                key,
                m == 0 ? count : count + ", size " + GraeffeStory.writePower(digits(m, ring)),
                Anchor.START,
                Role.INK);
    }

    private double keyHeight(int ring) {
        return 18 + (ring + 1) * Math.min(24, 330.0 / rings.size());
    }

    private Spot place(int m, int ring, Aberth.Root root) {
        // A spot is placed by its share of a turn clockwise from the top.
        return ORIGIN.around(0.25 - turns(m, root), radius(m, ring), radius(m, ring));
    }

    /** The rings spread out to either side of the middle of the room that they have. */
    private double radius(int m, int ring) {
        double outside = 0;
        double inside = 0;
        for (int gap = 1; gap < rings.size(); gap++) {
            double apart = digits(m, gap - 1) - digits(m, gap);
            double width = (OUTERMOST - INNERMOST) / (rings.size() - 1) * apart / (apart + HALF_OPEN);
            outside += gap <= ring ? width : 0;
            inside += gap > ring ? width : 0;
        }
        return rings.size() == 1 ? 0.8 * OUTERMOST : (OUTERMOST + INNERMOST + inside - outside) / 2;
    }

    /** The power of ten of a ring's size after m squarings. */
    private double digits(int m, int ring) {
        return Math.scalb(StrictMath.log10(rings.get(ring).get(0).size()), m);
    }

    /** The angle of a root after m squarings, as a share of a turn from −½ to ½. */
    private static double turns(int m, Aberth.Root root) {
        return Math.IEEEremainder(Math.scalb(StrictMath.atan2(root.im(), root.re()) / (2 * Math.PI), m), 1);
    }

    private Table data() {
        Table.Builder<Integer> data = Table.ofRows(squarings + 1).whole("Squarings", m -> m);
        int count = 0;
        for (int i = 0; i < rings.size(); i++) {
            int ring = i;
            for (Aberth.Root root : rings.get(ring)) {
                count++;
                data.text("Size of root " + count, m -> GraeffeStory.writePower(digits(m, ring)))
                        .fixed("Angle of root " + count + ", in degrees", 1, m -> 360 * turns(m, root));
            }
        }
        return data.build();
    }
}
