package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Drawing.Shape;
import offprint.app.lesson.figure.Drawing.Word;

/** Collects the marks of a drawing that has a layout of its own. */
public final class Sketch {
    private static final double HEAD = 9;

    private final List<Shape> shapes;
    private final List<Word> words;
    private final During during;

    public Sketch() {
        this(new ArrayList<>(), new ArrayList<>(), During.ALWAYS);
    }

    private Sketch(List<Shape> shapes, List<Word> words, During during) {
        this.shapes = shapes;
        this.words = words;
        this.during = during;
    }

    /** Room for the longest of these. */
    public static int widthOf(List<String> texts) {
        return Drawing.widthOf(texts);
    }

    /** The same sketch, for adding marks that are visible only at these steps. */
    public Sketch during(During steps) {
        return new Sketch(shapes, words, steps);
    }

    /**
     * Follows one thing through the player's steps. It is painted once for each stretch over which it looks the same,
     * so a drawing grows with the changes and not with the steps.
     *
     * @param frames one for each step
     * @param look all that the painter needs to know of a frame
     */
    public <F, L> void follow(List<F> frames, Function<F, L> look, BiConsumer<Sketch, L> painter) {
        List<L> looks = frames.stream().map(look).toList();
        int start = 0;
        for (int end = 1; end <= looks.size(); end++) {
            if (end == looks.size() || !looks.get(end).equals(looks.get(start))) {
                During stretch = start == 0 && end == looks.size() ? During.ALWAYS : new During(start + 1, end);
                painter.accept(during(stretch), looks.get(start));
                start = end;
            }
        }
    }

    public void shape(Points points, Style style, Role role) {
        shapes.add(Shape.through(points, style, role, during));
    }

    public void circle(Spot centre, double radius, Style style, Role role) {
        shapes.add(Shape.circle(centre.x(), centre.y(), radius, style, role, during));
    }

    /** A line through the points, with a head at the last. */
    public void arrow(Points line, Style style, Role role) {
        shape(line, style, role);
        head(line, role);
    }

    void head(Points line, Role role) {
        int last = line.size() - 1;
        Spot tip = new Spot(line.x(last), line.y(last));
        Curve back = new Curve(tip, new Spot(line.x(last - 1), line.y(last - 1)), 0);
        double share = HEAD / tip.distanceTo(back.to());
        shape(
                Spot.path(List.of(back.at(-share / 3), back.beside(share, HEAD / 2), back.beside(share, -HEAD / 2))),
                Style.SOLID,
                role);
    }

    public void text(Spot at, String text, Anchor anchor, Role role) {
        words.add(new Word(at.x(), at.y(), text, anchor, role, false, during));
    }

    public void strong(Spot at, String text, Anchor anchor, Role role) {
        words.add(new Word(at.x(), at.y(), text, anchor, role, true, during));
    }

    public void text(Spot at, Label label, Anchor anchor, Role role) {
        words.addAll(label.at(at, anchor, role, false, during));
    }

    public void strong(Spot at, Label label, Anchor anchor, Role role) {
        words.addAll(label.at(at, anchor, role, true, during));
    }

    public Drawing draw(double width, double height) {
        return new Drawing((int) Math.ceil(width), (int) Math.ceil(height), List.copyOf(shapes), List.copyOf(words));
    }
}
