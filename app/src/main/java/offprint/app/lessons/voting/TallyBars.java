package offprint.app.lessons.voting;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.voting.Tally;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Label;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Fractions;
import org.hipparchus.fraction.BigFraction;

/** A bar for each candidate: the votes of each round, and at the last step the chance of a seat. */
record TallyBars(Chances chances, List<Label> names) {
    private static final int ROW = 28;
    private static final int LONGEST_BAR = 96;

    /** {@code share} is of the longest bar. */
    private record Bar(double share, String text, Role role) {}

    static double heightOf(List<Label> names) {
        return names.size() * rowOf(names);
    }

    private static int rowOf(List<Label> names) {
        return ROW + Label.extraHeightOf(names);
    }

    /** Paints at the left of a sketch, and returns the width used. */
    double paint(Sketch sketch, List<Chances.Round> rounds, double top) {
        List<Optional<Chances.Round>> frames = Stream.concat(
                        rounds.stream().map(Optional::of), Stream.of(Optional.<Chances.Round>empty()))
                .toList();
        double left = Label.widthOf(names) + 12;
        List<Integer> positions =
                IntStream.rangeClosed(0, rounds.size() + 1).boxed().toList();
        sketch.follow(
                positions,
                at -> at == 0
                        ? "Votes"
                        : frames.get(at - 1)
                                .map(round ->
                                        "Votes for place " + (round.placed().size() + 1))
                                .orElse("Chance of a seat"),
                (pen, title) -> pen.text(new Spot(4, 12), title, Anchor.START, Role.MUTED));
        IntStream.range(0, names.size()).forEach(candidate -> {
            Spot start = new Spot(left, top + (candidate + 0.5) * rowOf(names));
            sketch.strong(start.moved(-8, 0), names.get(candidate), Anchor.END, Role.INK);
            sketch.follow(
                    positions,
                    at -> at == 0
                            ? new Bar(0, "", Role.MUTED)
                            : frames.get(at - 1)
                                    .map(round -> votes(round, candidate))
                                    .orElseGet(() -> chance(candidate)),
                    (pen, bar) -> {
                        double length = bar.share() * LONGEST_BAR;
                        pen.shape(start.moved(length / 2, 0).box(length, ROW - 10), Style.SOLID, bar.role());
                        pen.text(
                                start.moved(length + 5, 0),
                                bar.text(),
                                Anchor.START,
                                bar.role() == Role.MUTED ? Role.MUTED : Role.INK);
                    });
        });
        return left + LONGEST_BAR + 76;
    }

    private static Bar votes(Chances.Round round, int candidate) {
        Tally tally = round.tally();
        if (!tally.inPlay().has(candidate)) {
            int place = round.placed().indexOf(candidate) + 1;
            return new Bar(0, place > 0 ? "has place " + place : "dropped", Role.MUTED);
        }
        BigFraction votes = tally.votes(candidate);
        double share = votes.signum() == 0 ? 0 : votes.divide(tally.total()).doubleValue();
        if (candidate != round.leaver()) {
            return new Bar(share, Fractions.brief(votes), Role.BLUE);
        }
        return new Bar(
                share,
                Fractions.brief(votes) + (round.wins() ? " ✓" : " ✗"),
                round.wins() ? Role.GREEN : Role.VERMILION);
    }

    private Bar chance(int candidate) {
        BigFraction chance = chances.ofASeat(candidate);
        return new Bar(chance.doubleValue(), Fractions.rough(chance), Role.BLUE);
    }
}
