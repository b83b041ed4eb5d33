package offprint.app.lessons.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offprint.algorithms.graphs.TreeSearch;
import offprint.algorithms.graphs.TreeSearch.Decision;
import offprint.app.lesson.Move;
import offprint.app.lesson.figure.Spot;
import offprint.app.wording.Words;

/** The student takes over the search, and says which edge it takes or leaves out next. */
record TreesDrill(Census census, GraphLayout layout) {
    private static final int MOVES = 6;

    /** The first two edges are always taken, so the drill starts after them. It must meet both a cycle and a bridge. */
    static List<Move> of(Census census) {
        TreesDrill drill = new TreesDrill(census, new TreeFigures(census, Seating.of(census.graph())).layout());
        List<TreeSearch.Move> trace = census.found().moves();
        List<Move> moves = new ArrayList<>();
        Set<Decision> met = new HashSet<>();
        int latest = 1;
        for (int i = 2; i < trace.size() && moves.size() < MOVES; i++) {
            TreeSearch.Move move = trace.get(i);
            met.add(move.decision());
            if (move.decision() == Decision.TAKE || move.decision() == Decision.LEAVE) {
                TreeSearch.Move before = trace.get(latest);
                Move asked = move.decision() == Decision.TAKE
                        ? drill.take(before, move.edge())
                        : drill.leave(before, move.edge());
                moves.add(asked.showing("graph", String.valueOf(latest + 1)));
                latest = i;
            }
        }
        return met.size() == Decision.values().length ? moves : List.of();
    }

    private Move take(TreeSearch.Move before, int right) {
        String verdict =
                "Going on down the list, the first edge that joins two separate pieces is " + census.ends(right) + ".";
        List<Move.Option> options = new ArrayList<>();
        for (int edge = 0; edge < census.graph().edges().size(); edge++) {
            String why = edge <= before.edge()
                    ? "That edge has been decided, and stays out until the search backs up past it. "
                    : edge < right
                            ? "The ends of that edge are connected already, so it would close a cycle. "
                            : "The search tries the edges in order, and has not come to that one. ";
            if (!before.chosen().contains(edge)) {
                options.add(option(edge, (edge == right ? "" : why) + verdict));
            }
        }
        return Move.of(
                "The search has just " + (before.decision() == Decision.TAKE ? "taken " : "left out ")
                        + census.ends(before.edge()) + ", and holds " + held(before)
                        + ". Which edge does it take next?",
                options,
                census.ends(right));
    }

    private Move leave(TreeSearch.Move before, int right) {
        String verdict =
                census.ends(right) + " is the latest choice that the edges after it in the list can make up for.";
        List<Move.Option> options = new ArrayList<>();
        for (int edge : before.chosen()) {
            String why = edge > right
                    ? "The edges taken before that one, with all those after it in the list, would not connect the graph. "
                    : "That backs up too far, and would miss some trees. ";
            options.add(option(edge, (edge == right ? "" : why) + verdict));
        }
        return Move.of(
                held(before) + " make a tree. The search backs up. Which edge does it leave out, to go forward again?",
                options,
                census.ends(right));
    }

    private String held(TreeSearch.Move move) {
        return move.chosen().isEmpty()
                ? "no edge"
                : Words.list(move.chosen().stream().map(census::ends).toList());
    }

    /** An edge is tapped off its middle, where another may cross it. */
    private Move.Option option(int edge, String reply) {
        Spot place = layout.edge(edge).at(0.42);
        return Move.Option.of(census.ends(edge), reply).at(place.x(), place.y());
    }
}
