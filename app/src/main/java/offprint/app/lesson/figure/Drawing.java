package offprint.app.lesson.figure;

import java.util.List;
import offprint.app.wording.Words;

/** Shapes and words at fixed places, in pixels from the top left, sent as SVG. Grids and diagrams are made of these. */
public record Drawing(int width, int height, List<Shape> shapes, List<Word> words) implements Picture {
    /** Room for a character. The typeface is the reader's own, so this allows for a wide bold one. */
    static final int CHARACTER = 10;

    /** An SVG path. */
    public record Shape(String path, Style style, Role role, During during) {
        /** A path through the points. In a style of separate points, each is a dot. */
        public static Shape through(Points points, Style style, Role role, During during) {
            StringBuilder path = new StringBuilder();
            for (int i = 0; i < points.size(); i++) {
                if (points.isDrawn(i)) {
                    boolean moves = style.isPoints() || i == 0 || !points.isDrawn(i - 1);
                    path.append(moves ? 'M' : 'L')
                            .append(pixels(points.x(i)))
                            .append(' ')
                            .append(pixels(points.y(i)));
                    path.append(style.isPoints() ? "h0" : "");
                }
            }
            return new Shape(path.toString(), style, role, during);
        }

        static Shape circle(double x, double y, double radius, Style style, Role role, During during) {
            String half = "a" + radius + " " + radius + " 0 1 0 ";
            return new Shape(
                    "M" + pixels(x - radius) + " " + pixels(y) + half + 2 * radius + " 0" + half + -2 * radius + " 0",
                    style,
                    role,
                    during);
        }
    }

    /** Where a word lies from its point. */
    public enum Anchor {
        START,
        MIDDLE,
        END,
        /** Starting there, and running up to the right. */
        SLANTED;

        /** For the name of a place on a circle, given the sine of its angle from the top, so that it lies outside. */
        public static Anchor outward(double sine) {
            return Math.abs(sine) < 0.01 ? MIDDLE : sine > 0 ? START : END;
        }
    }

    /** Text, centred vertically on its point. */
    public record Word(double x, double y, String text, Anchor anchor, Role role, boolean bold, During during) {
        public String transform() {
            return "translate(" + pixels(x) + " " + pixels(y) + ")" + (anchor == Anchor.SLANTED ? " rotate(-45)" : "");
        }

        public String textAnchor() {
            return Words.key(anchor == Anchor.SLANTED ? Anchor.START : anchor);
        }
    }

    @Override
    public String kind() {
        return "drawing";
    }

    @Override
    public boolean stepped() {
        return shapes.stream().anyMatch(shape -> !shape.during().isAlways());
    }

    /** How a page must make room for it. Its words would be too small if a wide one shrank to a phone, or a large one at all. */
    public String bulk() {
        if (width > 1150 || height > 460) {
            return "large";
        }
        return width > 650 ? "wide" : width > 420 ? "medium" : "small";
    }

    static int widthOf(List<String> texts) {
        return CHARACTER * texts.stream().mapToInt(String::length).max().orElse(0);
    }

    private static double pixels(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
