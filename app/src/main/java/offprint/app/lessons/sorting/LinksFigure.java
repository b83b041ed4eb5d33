package offprint.app.lessons.sorting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import offprint.algorithms.sorting.MergeSort;
import offprint.app.lesson.figure.Curve;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lessons.sorting.SortStory.Frame;
import offprint.app.lessons.sorting.SortStory.Piece;
import offprint.app.wording.Numbers;

/** The keys where they lie, with an arrow for each link, and under them the lists that those links make. */
final class LinksFigure {
    private static final int MARGIN = 8;
    private static final int CELL = 30;

    private static final int HIGHEST_BOW = 80;
    private static final int LEAST_WIDTH = 290;

    private final List<Double> keys;
    private final MergeSort.Sorted sort;
    private final List<Frame> frames;
    private final List<String> labels;
    private final int pitch;
    private final double width;
    private final double keysY;
    private final double listsY;

    private record Key(Role role, boolean head, boolean compared) {}

    private record Link(int to, boolean fresh) {}

    /** Where a key stands in the lower row: at which place, in a list that starts and ends where. */
    private record Slot(int place, int first, int last, Role role, boolean compared) {}

    LinksFigure(List<Double> keys, MergeSort.Sorted sort, List<Frame> frames) {
        this.keys = keys;
        this.sort = sort;
        this.frames = frames;
        labels = IntStream.range(0, keys.size()).mapToObj(this::label).toList();
        pitch = Math.max(44, Sketch.widthOf(labels) + 24);
        width = Math.max(LEAST_WIDTH, keys.size() * pitch + 2 * MARGIN);
        double highest = bow(keys.size() - 1);
        keysY = 44 + highest;
        listsY = keysY + highest + 68;
    }

    /** The swap gives the inputs with the keys at two positions exchanged. */
    Figure figure(BiFunction<Integer, Integer, Map<String, String>> swap) {
        Sketch sketch = new Sketch();
        List<Handle> handles = new ArrayList<>();
        sketch.text(new Spot(MARGIN, 12), "The keys, which never move", Anchor.START, Role.MUTED);
        sketch.text(new Spot(MARGIN, listsY - 32), "The lists, read along their links", Anchor.START, Role.MUTED);
        IntStream.range(0, keys.size()).forEach(position -> {
            sketch.strong(at(position, keysY), labels.get(position), Anchor.MIDDLE, Role.INK);
            handles.add(Handle.token(
                            "Swap key " + labels.get(position),
                            "keys",
                            position,
                            at(position, keysY),
                            other -> swap.apply(position, other))
                    .covering(pitch - 4, CELL + 6));
            sketch.follow(frames, frame -> keyIn(frame, position), (pen, key) -> paint(pen, position, key));
            sketch.follow(
                    frames,
                    frame -> new Link(
                            frame.links().get(position), frame.written().contains(position)),
                    (pen, link) -> paint(pen, position, link));
            sketch.follow(
                    frames,
                    frame -> slotIn(frame, position),
                    (pen, slot) -> slot.ifPresent(found -> paint(pen, position, found)));
        });
        return new Figure(
                        "links",
                        "Links",
                        "Drag one key on to another to swap them. An arrow leads from a key to the next in its list, and an outlined key heads a list. Bold marks are this step’s comparison and new links.",
                        sketch.draw(width, listsY + CELL / 2.0 + 3),
                        SortPlots.linkTable(keys, sort))
                .throughout()
                .withHandles(handles);
    }

    /** Equal keys are lettered in input order, so that a change in their order shows. */
    private String label(int position) {
        Double key = keys.get(position);
        char letter = (char) ('a' + Collections.frequency(keys.subList(0, position), key));
        return Numbers.brief(key) + (Collections.frequency(keys, key) > 1 ? String.valueOf(letter) : "");
    }

    private static Key keyIn(Frame frame, int position) {
        return slotIn(frame, position)
                .map(slot -> new Key(slot.role(), slot.place() == slot.first(), slot.compared()))
                .orElse(new Key(Role.MUTED, false, false));
    }

    private static Optional<Slot> slotIn(Frame frame, int position) {
        int first = 0;
        for (Piece piece : frame.pieces()) {
            int index = piece.order().indexOf(position);
            int size = piece.order().size();
            if (index >= 0) {
                return Optional.of(new Slot(
                        first + index,
                        first,
                        first + size - 1,
                        piece.role(),
                        frame.compared().contains(position)));
            }
            first += size;
        }
        return Optional.empty();
    }

    private void paint(Sketch pen, int position, Key key) {
        Points box = at(position, keysY).box(pitch - 10, CELL);
        pen.shape(box, key.head() ? Style.BOX : Style.TINT, key.role());
        if (key.compared()) {
            pen.shape(box, Style.BOLD, Role.ACCENT);
        }
    }

    private void paint(Sketch pen, int position, Link link) {
        if (link.to() == MergeSort.END) {
            return;
        }
        int way = Integer.signum(link.to() - position);
        double y = keysY - way * (CELL / 2.0 + 4);
        double bow = bow(Math.abs(link.to() - position));
        Curve arc =
                new Curve(at(position, y).moved(7 * way, 0), at(link.to(), y).moved(-7 * way, 0), bow);
        pen.arrow(arc.points(), link.fresh() ? Style.BOLD : Style.THIN, link.fresh() ? Role.ACCENT : Role.INK);
    }

    /** The cells of one list touch, and a gap parts it from the next. */
    private void paint(Sketch pen, int position, Slot slot) {
        Spot centre = at(slot.place(), listsY);
        double left = centre.x() - pitch / 2.0 + (slot.place() == slot.first() ? 5 : 0);
        double right = centre.x() + pitch / 2.0 - (slot.place() == slot.last() ? 5 : 0);
        pen.shape(Points.box(left, right, listsY - CELL / 2.0, listsY + CELL / 2.0), Style.TINT, slot.role());
        pen.text(centre, labels.get(position), Anchor.MIDDLE, Role.INK);
        if (slot.compared()) {
            pen.shape(centre.box(pitch - 10, CELL), Style.BOLD, Role.ACCENT);
        }
    }

    /** The height of a link's arch, which grows with the number of places that it spans. */
    private double bow(int span) {
        return HIGHEST_BOW * Math.sqrt(span / (double) Math.max(keys.size(), 14));
    }

    private Spot at(int place, double y) {
        return new Spot(width / 2 + (place - (keys.size() - 1) / 2.0) * pitch, y);
    }
}
