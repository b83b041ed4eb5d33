package offprint.app.lessons.heap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.heap.Snapshot.Link;
import offprint.app.input.InputException;
import offprint.app.lesson.figure.Curve;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Each list as a box that keeps its place. A few go round an ellipse with their links; many go in rows without. */
final class HeapDrawing {
    static final int MOST_LINKED = 10;

    private static final int WIDE = 126;
    private static final int HIGH = 42;
    private static final int COLUMNS = 7;
    private static final int LONGEST_NAME = 8;

    private final List<Frame> frames;
    private final List<String> names;
    private final List<String> recovered;
    private final double across;
    private final double up;

    private enum State {
        UNMADE,
        HELD,
        REACHABLE,
        /** Its count is 0, or soon will be. */
        DOOMED,
        LEAKED,
        MARKED,
        FREED,
        RECOVERED
    }

    private record Box(State state, int count, boolean touched) {}

    /** {@code gone} is for the links of a list that has been freed, which stay as ghosts. */
    private record Arrow(int links, boolean fresh, boolean gone) {
        Style style() {
            return gone ? Style.DASHED : fresh ? Style.BOLD : Style.LINE;
        }

        Role role() {
            return gone ? Role.MUTED : fresh ? Role.ACCENT : Role.INK;
        }
    }

    private record Moment(Frame frame, Set<String> made, Set<String> reachable, List<Link> ghosts) {}

    HeapDrawing(List<Frame> frames, List<String> names, List<String> recovered) {
        this.frames = frames;
        this.names = names;
        this.recovered = recovered;
        across = names.size() <= 4 ? 150 : names.size() <= 7 ? 220 : 360;
        up = names.size() <= 2 ? 0 : names.size() <= 4 ? 76 : names.size() <= 7 ? 105 : 185;
    }

    boolean showsLinks() {
        return names.size() <= MOST_LINKED;
    }

    /** A list can be dropped on another, wherever the links are drawn. */
    List<Handle> handles(LinkEdits edits) {
        if (!showsLinks() || names.size() < 2) {
            return List.of();
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> Handle.token(
                                "Add or remove a link from " + names.get(i),
                                "lists",
                                i,
                                spotOf(names.get(i)),
                                other -> edits.toggled(names.get(i), nameAt(other)))
                        .covering(WIDE, HIGH))
                .toList();
    }

    private String nameAt(int index) {
        if (index < 0 || index >= names.size()) {
            throw new InputException("Drop a list on another list.");
        }
        return names.get(index);
    }

    Drawing draw() {
        Sketch sketch = new Sketch();
        List<Moment> moments = moments();
        names.forEach(
                name -> sketch.follow(moments, moment -> boxOf(moment, name), (pen, box) -> paint(pen, name, box)));
        if (!showsLinks()) {
            return sketch.draw(COLUMNS * (WIDE + 8), Math.ceil((double) names.size() / COLUMNS) * (HIGH + 8));
        }
        List<Link> links = frames.stream()
                .flatMap(frame -> frame.heap().links().stream())
                .distinct()
                .toList();
        for (Link link : links) {
            boolean twoWay = links.contains(new Link(link.to(), link.from()));
            sketch.follow(moments, moment -> arrowOf(moment, link), (pen, arrow) -> paint(pen, link, twoWay, arrow));
        }
        return sketch.draw(2 * centre().x(), 2 * centre().y());
    }

    private List<Moment> moments() {
        List<Moment> moments = new ArrayList<>();
        Set<String> made = new HashSet<>();
        List<Link> ghosts = new ArrayList<>();
        List<Link> before = List.of();
        for (Frame frame : frames) {
            made.addAll(frame.heap().counts().keySet());
            before.stream()
                    .filter(link -> !frame.heap().counts().containsKey(link.from()))
                    .forEach(ghosts::add);
            before = frame.heap().links();
            moments.add(new Moment(frame, Set.copyOf(made), frame.heap().reachable(), List.copyOf(ghosts)));
        }
        return moments;
    }

    private Box boxOf(Moment moment, String name) {
        Frame frame = moment.frame();
        Integer count = frame.heap().counts().get(name);
        if (count == null) {
            State end = recovered.contains(name) ? State.RECOVERED : State.FREED;
            return new Box(moment.made().contains(name) ? end : State.UNMADE, 0, false);
        }
        State state;
        if (frame.marked().contains(name)) {
            state = State.MARKED;
        } else if (moment.reachable().contains(name)) {
            state = frame.heap().held().contains(name) ? State.HELD : State.REACHABLE;
        } else {
            state = frame.leaked().contains(name) ? State.LEAKED : State.DOOMED;
        }
        return new Box(state, count, frame.touched().contains(name));
    }

    private static Arrow arrowOf(Moment moment, Link link) {
        return new Arrow(
                Collections.frequency(moment.frame().heap().links(), link),
                moment.frame().link().equals(Optional.of(link)),
                moment.ghosts().contains(link));
    }

    private void paint(Sketch pen, String name, Box box) {
        Spot at = spotOf(name);
        if (box.state() == State.UNMADE) {
            pen.shape(at.box(WIDE, HIGH), Style.FAINT, Role.MUTED);
            pen.text(at.moved(-WIDE / 2.0 + 7, -9), Words.shorten(name, LONGEST_NAME), Anchor.START, Role.MUTED);
            return;
        }
        boolean freed = box.state() == State.FREED || box.state() == State.RECOVERED;
        Role role = switch (box.state()) {
            case HELD -> Role.BLUE;
            case REACHABLE -> Role.SKY;
            case LEAKED -> Role.VERMILION;
            case MARKED, RECOVERED -> Role.GREEN;
            default -> Role.MUTED;
        };
        pen.shape(at.box(WIDE, HIGH), freed ? Style.DASHED : Style.BOX, role);
        if (box.state() == State.RECOVERED) {
            pen.shape(at.box(WIDE, HIGH), Style.TINT, role);
        }
        if (box.touched()) {
            pen.shape(at.box(WIDE, HIGH), Style.BOLD, Role.ACCENT);
        }
        Role ink = box.state() == State.FREED ? Role.MUTED : Role.INK;
        pen.strong(at.moved(-WIDE / 2.0 + 7, -9), Words.shorten(name, LONGEST_NAME), Anchor.START, ink);
        pen.text(
                at.moved(-WIDE / 2.0 + 7, 10),
                box.state() == State.DOOMED ? "cut off" : Words.key(box.state()),
                Anchor.START,
                ink);
        if (!freed) {
            pen.shape(at.moved(WIDE / 2.0 - 15, 0).box(30, HIGH), Style.TINT, role);
            pen.strong(at.moved(WIDE / 2.0 - 15, 0), Numbers.whole(box.count()), Anchor.MIDDLE, ink);
        }
    }

    private void paint(Sketch pen, Link link, boolean twoWay, Arrow arrow) {
        if (arrow.links() == 0 && !arrow.gone()) {
            return;
        }
        Spot from = spotOf(link.from());
        Spot to = spotOf(link.to());
        boolean loop = link.from().equals(link.to());
        int outward = from.y() <= centre().y() ? 1 : -1;
        Spot edge = from.moved(0, -outward * (HIGH / 2.0 + 3));
        Curve curve = loop
                ? new Curve(edge.moved(-16 * outward, 0), edge.moved(16 * outward, 0), 22)
                : new Curve(from, to, twoWay ? 16 : 0);
        Points line = loop ? curve.points() : curve.between(clearOf(curve, from, 0, 1), clearOf(curve, to, 1, -1));
        pen.arrow(line, arrow.style(), arrow.role());
        if (arrow.links() > 1) {
            pen.text(curve.beside(0.5, loop ? 8 : 15), "×" + Numbers.whole(arrow.links()), Anchor.MIDDLE, Role.INK);
        }
    }

    /** How far along a curve it leaves a box, searching from one end. */
    private static double clearOf(Curve curve, Spot box, double end, int way) {
        return DoubleStream.iterate(end, share -> share + way * 0.004)
                .filter(share -> Math.abs(curve.at(share).x() - box.x()) > WIDE / 2.0 + 5
                        || Math.abs(curve.at(share).y() - box.y()) > HIGH / 2.0 + 5)
                .findFirst()
                .orElseThrow();
    }

    private Spot centre() {
        return new Spot(across + WIDE / 2.0 + 8, Math.max(up, 60) + HIGH / 2.0 + 24);
    }

    private Spot spotOf(String name) {
        int index = names.indexOf(name);
        if (!showsLinks()) {
            return new Spot((index % COLUMNS + 0.5) * (WIDE + 8), (Math.floorDiv(index, COLUMNS) + 0.5) * (HIGH + 8));
        }
        // Starting half a place before the top puts the first two lists side by side.
        return names.size() == 1 ? centre() : centre().around((index - 0.5) / names.size(), across, up);
    }
}
