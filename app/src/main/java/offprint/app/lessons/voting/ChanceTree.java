package offprint.app.lessons.voting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.voting.InPlay;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Label;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Fractions;
import offprint.app.wording.Words;
import org.hipparchus.fraction.BigFraction;

/** The outcomes of a sequential count as a tree, a level to a seat, beside the tally of the round being played. */
final class ChanceTree {
    private static final int MOST_LEAVES = 22;
    private static final int WIDEST_TREE = 660;
    private static final int NAME_LINE = 12;

    /** Wider names beside the bars take their room from the tree. */
    private static final int USUAL_NAME = 120;

    private static final int TOP = 34;
    private static final int BRANCH = 88;
    private static final int LAST_COLUMN = 96;

    private final Chances chances;
    private final List<Chances.Round> rounds;
    private final List<Chances.Round> wins;
    private final List<Label> names;
    private final int depth;
    private final int leaves;
    private final double row;
    private final double level;
    private final Sketch sketch = new Sketch();
    private int leavesDrawn;

    ChanceTree(Chances chances, List<Chances.Round> rounds) {
        this.chances = chances;
        this.rounds = rounds;
        wins = rounds.stream().filter(Chances.Round::wins).toList();
        names = Label.all(chances.names(), NAME_LINE);
        level = BRANCH + Label.widthOf(names) + 12;
        int room = WIDEST_TREE - Math.max(0, Label.widthOf(names) - USUAL_NAME);
        depth = IntStream.rangeClosed(1, chances.seats())
                .filter(seats -> chances.count().pathCount(seats) <= MOST_LEAVES && seats * level <= room)
                .max()
                .orElse(1);
        leaves = (int) chances.count().pathCount(depth);
        row = Math.max(18 + 1.2 * Label.extraHeightOf(names), Math.min(48, 260.0 / leaves));
    }

    Figure figure() {
        double left = new TallyBars(chances, names).paint(sketch, rounds, TOP) + 24;
        double height = Math.max(leaves * row, TallyBars.heightOf(names));
        for (int seat = 0; seat < depth; seat++) {
            sketch.text(
                    new Spot(left + seat * level + BRANCH + 4, 12), "Seat " + (seat + 1), Anchor.MIDDLE, Role.MUTED);
        }
        sketch.text(new Spot(left + depth * level + LAST_COLUMN, 12), "Chance", Anchor.END, Role.MUTED);
        grow(
                List.of(),
                chances.teller().everyone(),
                BigFraction.ONE,
                new Spot(left, TOP + (height - leaves * row) / 2));
        int listed = IntStream.rangeClosed(1, chances.seats())
                .filter(seats -> chances.count().pathCount(seats) <= CountingRulesLesson.MOST_OUTCOMES)
                .max()
                .orElse(1);
        Table data = Table.of(chances.count().paths(listed))
                .text("First " + Words.count(listed, "seat"), path -> String.join(", ", chances.namesOf(path.placed())))
                .exact("Exact chance", path -> Fractions.exact(path.chance()))
                .significant("Chance", 4, path -> path.chance().doubleValue())
                .build();
        return new Figure(
                        "tree",
                        "Chance tree",
                        "Every way that our reconstructed count can fill "
                                + (depth == chances.seats() ? "" : "the first " + depth + " of ")
                                + Words.count(chances.seats(), "seat")
                                + ". A fraction is the chance of its branch, where that is not certain. The player follows the bold path.",
                        sketch.draw(left + depth * level + LAST_COLUMN + 6, TOP + height + 4),
                        data)
                .whilePlaying(
                        "The bars are this round’s votes. As each seat is filled, the tree gains a branch for everyone who could have taken it. The player follows the bold path.");
    }

    /** Draws all that follows these places, and returns the height at which it hangs. */
    private double grow(List<Integer> placed, InPlay unplaced, BigFraction soFar, Spot origin) {
        double x = origin.x() + placed.size() * level;
        if (placed.size() == depth) {
            double y = origin.y() + (leavesDrawn++ + 0.5) * row;
            sketch.during(During.onward(Chances.positionOf(rounds.size())))
                    .text(new Spot(x + LAST_COLUMN, y), Fractions.brief(soFar), Anchor.END, Role.INK);
            return y;
        }
        Map<Integer, BigFraction> winners = chances.count().winners(unplaced);
        Map<Integer, Double> heights = new LinkedHashMap<>();
        winners.forEach((winner, chance) -> heights.put(
                winner,
                grow(
                        Stream.concat(placed.stream(), Stream.of(winner)).toList(),
                        unplaced.without(winner),
                        soFar.multiply(chance),
                        origin)));
        Spot fork = new Spot(x, (Collections.min(heights.values()) + Collections.max(heights.values())) / 2);
        heights.forEach((winner, y) -> branch(placed, winner, winners.getOrDefault(winner, BigFraction.ONE), fork, y));
        return fork.y();
    }

    /** The line breaks for the fraction, since rows are too close for it to sit above. */
    private void branch(List<Integer> placed, int winner, BigFraction chance, Spot fork, double y) {
        Chances.Round decider = wins.get(placed.size());
        boolean followed = decider.placed().equals(placed) && decider.leaver() == winner;
        String fraction = chance.equals(BigFraction.ONE) ? "" : Fractions.brief(chance);
        double gap = fraction.isEmpty() ? 0 : Math.min(BRANCH / 2.0 - 2, 0.44 * Sketch.widthOf(List.of(fraction)) + 3);
        double middle = fork.x() + BRANCH / 2.0;
        Points line = Points.joined(List.of(
                Points.of(fork.x(), fork.y(), fork.x(), y, middle - gap, y),
                Points.of(middle + gap, y, fork.x() + BRANCH, y)));
        int step = Chances.positionOf(rounds.indexOf(decider));

        Sketch pen = sketch.during(During.onward(step));
        pen.shape(line, followed ? Style.BOLD : Style.THIN, followed ? Role.ACCENT : Role.MUTED);
        if (!fraction.isEmpty()) {
            pen.text(new Spot(middle, y), fraction, Anchor.MIDDLE, Role.MUTED);
        }
        pen.strong(
                new Spot(fork.x() + BRANCH + 5, y), names.get(winner), Anchor.START, followed ? Role.ACCENT : Role.INK);
    }
}
