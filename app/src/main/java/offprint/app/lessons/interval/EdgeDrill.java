package offprint.app.lessons.interval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offprint.algorithms.interval.Reciprocal;
import offprint.app.lesson.Move;
import offprint.app.lessons.interval.EdgeWalk.Visit;
import offprint.app.wording.Numbers;

/** The student finds the point of B's edge that sets each side of the box for 1/B. */
record EdgeDrill(List<Visit> visits) {
    /** A side of the box: the part of 1/z that it bounds, and 1 for the largest or −1 for the least. */
    private record Side(boolean real, int way) {
        double of(Visit visit) {
            return real ? visit.image().x(0) : visit.image().y(0);
        }

        String name() {
            return (way > 0 ? "largest " : "least ") + (real ? "real" : "imaginary") + " part";
        }
    }

    /** There are no moves if two points are nearly level for a side, or if corners set more than two of the sides. */
    static List<Move> of(EdgeWalk walk) {
        EdgeDrill drill = new EdgeDrill(walk.visits().stream()
                .sorted(Comparator.comparingDouble(Visit::x).thenComparingDouble(Visit::y))
                .toList());
        List<Move> moves = new ArrayList<>();
        int corners = 0;
        for (Side side : List.of(new Side(true, 1), new Side(true, -1), new Side(false, 1), new Side(false, -1))) {
            List<Visit> ranked = drill.visits.stream()
                    .sorted(Comparator.comparingDouble(visit -> -side.way() * side.of(visit)))
                    .toList();
            if (Math.abs(side.of(ranked.get(0)) - side.of(ranked.get(1))) < 0.005) {
                return List.of();
            }
            corners += ranked.get(0).place() == Reciprocal.Place.CORNER ? 1 : 0;
            moves.add(drill.move(side, ranked.get(0)).showing("operands", "0"));
        }
        return corners > 2 ? List.of() : moves;
    }

    private Move move(Side side, Visit right) {
        String reason = switch (right.place()) {
            case CORNER -> "No turning point on an edge goes further.";
            case AXIS -> "Along that edge only the denominator changes, and it is least on the axis.";
            case DIAGONAL ->
                "Along that edge the numerator gains on the denominator as far as the diagonal, and then falls behind.";
        };
        String verdict = "The " + side.name() + " is " + value(side, right) + ", from the " + right.where() + " "
                + label(right) + ". " + reason;
        List<Move.Option> options = new ArrayList<>();
        for (Visit visit : visits) {
            boolean flipped = !side.real() && side.way() * visit.y() > 0 && side.way() * right.y() < 0;
            String why = "That point gives " + value(side, visit)
                    + (flipped ? ", since a reciprocal lies on the other side of the real axis. " : ". ");
            options.add(Move.Option.of(label(visit), (visit.equals(right) ? "" : why) + verdict)
                    .at(visit.x(), visit.y()));
        }
        return Move.of(
                "Which point gives the **" + side.name() + "** of $1/z$? That part is $" + (side.real() ? "x" : "-y")
                        + "/(x^2 + y^2)$.",
                options,
                label(right));
    }

    private static String value(Side side, Visit visit) {
        double above = side.real() ? visit.x() : -visit.y();
        return above == 0
                ? "0"
                : Numbers.brief(above) + "/" + Numbers.brief(visit.x() * visit.x() + visit.y() * visit.y()) + ", or "
                        + Numbers.fixed(side.of(visit), 3);
    }

    private static String label(Visit visit) {
        return Numbers.brief(visit.x() + 0.0) + (visit.y() < 0 ? " − " : " + ") + Numbers.brief(Math.abs(visit.y()))
                + "i";
    }
}
