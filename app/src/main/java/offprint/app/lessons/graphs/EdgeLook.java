package offprint.app.lessons.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import offprint.algorithms.graphs.Kruskal;
import offprint.algorithms.graphs.TreeSearch.Decision;
import offprint.algorithms.graphs.TreeSearch.Move;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Style;

/** How an edge looks at one position of the player. */
record EdgeLook(Style style, Role role) {
    static final EdgeLook TAKEN = new EdgeLook(Style.BOLD, Role.BLUE);

    /** Paints an edge at every position but the last, which is left to the caller. */
    static void follow(Census census, GraphLayout layout, int edge, Sketch sketch, Consumer<Sketch> atTheEnd) {
        List<Optional<EdgeLook>> looks = new ArrayList<>(List.of(Optional.of(new EdgeLook(Style.LINE, Role.MUTED))));
        Kruskal kruskal = census.kruskal();
        if (kruskal != null) {
            IntStream.range(0, kruskal.tried().size())
                    .forEach(turn -> looks.add(Optional.of(inKruskal(kruskal, turn, edge))));
        }
        census.found().moves().forEach(move -> looks.add(Optional.of(inSearch(move, edge))));
        looks.add(Optional.empty());
        sketch.follow(
                looks,
                look -> look,
                (pen, look) ->
                        look.ifPresentOrElse(shown -> shown.paint(pen, layout, edge), () -> atTheEnd.accept(pen)));
    }

    void paint(Sketch pen, GraphLayout layout, int edge) {
        boolean loop = layout.graph().edges().get(edge).isLoop();
        pen.shape(loop ? layout.loop(edge) : layout.edge(edge).points(), style, role);
        if (role == Role.ACCENT && !loop) {
            pen.shape(layout.edge(edge).band(13), Style.TINT, Role.ACCENT);
        }
    }

    /** After this turn, counting from 0. */
    static EdgeLook inKruskal(Kruskal kruskal, int turn, int edge) {
        int own = kruskal.tried().indexOf(edge);
        if (own < 0 || own > turn) {
            return new EdgeLook(Style.THIN, Role.MUTED);
        }
        boolean taken = kruskal.chosen().contains(edge);
        return new EdgeLook(
                taken ? Style.BOLD : Style.DASHED, own == turn ? Role.ACCENT : taken ? Role.BLUE : Role.MUTED);
    }

    private static EdgeLook inSearch(Move move, int edge) {
        if (edge == move.edge()) {
            boolean kept = move.decision() == Decision.TAKE;
            return new EdgeLook(
                    kept ? Style.BOLD : move.decision() == Decision.BRIDGE ? Style.THIN : Style.DASHED, Role.ACCENT);
        }
        return move.chosen().contains(edge)
                ? TAKEN
                : new EdgeLook(edge < move.edge() ? Style.DASHED : Style.THIN, Role.MUTED);
    }
}
