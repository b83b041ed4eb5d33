package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.voting.RankedPairs;
import offprint.algorithms.voting.RankedPairs.Decision;
import offprint.algorithms.voting.RankedPairs.Fate;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Ring;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The words and the figure of a count by ranked pairs. */
record PairsStory(List<String> names, long voters, RankedPairs.Ranking ranking) {
    private static final int MOST_ON_A_RING = 12;
    private static final int MOST_STEPS = MOST_ON_A_RING * (MOST_ON_A_RING - 1) / 2;

    List<String> notes() {
        long open = count(Fate.OPEN);
        return open == 0
                ? List.of()
                : List.of(
                        "Ranked pairs met equal margins, and whether " + Words.count(open, "fight")
                                + " would be locked may depend on which is taken first. Those are left open, and candidates whom the locked fights do not part share a place.");
    }

    String sentence() {
        List<Integer> first = ranking.order().get(0);
        return "Ranked pairs "
                + (first.size() == 1
                        ? "puts " + names.get(first.get(0)) + " first."
                        : "leaves a tie of " + first.size() + " for first.");
    }

    List<Headline> headlines() {
        return List.of(
                Headline.whole("Voters", voters),
                Headline.whole("Fights locked", count(Fate.LOCKED)),
                Headline.whole("Skipped", count(Fate.SKIPPED)),
                Headline.whole("Left open", count(Fate.OPEN)));
    }

    List<Step> steps() {
        List<Step> steps =
                new ArrayList<>(List.of(Step.phase("The straight fights are taken in order of margin, widest first.")));
        ranking.decisions().stream().limit(MOST_STEPS).map(this::step).forEach(steps::add);
        steps.add(Step.of((ranking.decisions().size() > MOST_STEPS ? "The other fights go in the same way. " : "")
                        + "Each place goes to whoever has nobody left locked above them.")
                .in("read-order"));
        return steps;
    }

    /** Unless the player follows this count, the whole of it is always shown. */
    Figure figure(boolean stepped) {
        Table data = Table.of(ranking.decisions())
                .text("Winner", decision -> names.get(decision.win().winner()))
                .text("Loser", decision -> names.get(decision.win().loser()))
                .whole("Margin", decision -> decision.win().margin())
                .text("Fate", decision -> Words.key(decision.fate()))
                .build();
        String order = "The order is "
                + ranking.order().stream()
                        .map(group -> group.stream().map(names::get).collect(Collectors.joining(" = ")))
                        .collect(Collectors.joining(" > "))
                + ". ";
        if (names.size() > MOST_ON_A_RING) {
            return Figure.of(
                    "pairs", "Ranked pairs", order + "The fights are listed from the widest margin down.", data);
        }
        String marks =
                "Each arrow runs from the winner of a fight to the loser. It is solid if locked, dashed if skipped, and thin if equal margins leave it open.";
        return new Figure("pairs", "Ranked pairs", order + marks, ring(stepped), data).whilePlaying(marks);
    }

    private Drawing ring(boolean stepped) {
        Ring ring = new Ring(names);
        int position = 2;
        for (Decision decision : ranking.decisions()) {
            Fate fate = decision.fate();
            ring.arrow(
                    decision.win().winner(),
                    decision.win().loser(),
                    fate == Fate.LOCKED ? Style.LINE : fate == Fate.SKIPPED ? Style.DASHED : Style.THIN,
                    fate == Fate.LOCKED ? Role.BLUE : fate == Fate.SKIPPED ? Role.VERMILION : Role.MUTED,
                    stepped ? During.onward(position++) : During.ALWAYS);
        }
        IntStream.range(0, names.size()).forEach(node -> ring.node(node, Style.BOX, Role.MUTED, During.ALWAYS));
        for (int first : ranking.order().get(0)) {
            ring.node(first, Style.SOLID, Role.GREEN, stepped ? During.onward(position) : During.ALWAYS);
        }
        return ring.draw();
    }

    private Step step(Decision decision) {
        String winner = names.get(decision.win().winner());
        String loser = names.get(decision.win().loser());
        String verdict = switch (decision.fate()) {
            case LOCKED -> "That closes no circle, so lock it.";
            case SKIPPED -> "But locked fights already lead from " + loser + " to " + winner + ", so skip it.";
            case OPEN -> "Whether that closes a circle may depend on the order of equal margins, so leave it open.";
        };
        return Step.of(winner + " beats " + loser + " by a margin of "
                        + Numbers.whole(decision.win().margin()) + ". " + verdict)
                .in(decision.fate() == Fate.SKIPPED ? "skip-pair" : "lock-pair")
                .with("winner", winner)
                .with("loser", loser);
    }

    private long count(Fate fate) {
        return ranking.decisions().stream()
                .filter(decision -> decision.fate() == fate)
                .count();
    }
}
