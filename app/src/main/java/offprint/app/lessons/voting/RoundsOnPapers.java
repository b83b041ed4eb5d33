package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.InPlay;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Fractions;

/**
 * The rounds of a sequential count, read off the ballots.
 *
 * @param winners who comes first by each fixed rule, under the rule's name. They appear at the last position
 */
record RoundsOnPapers(BallotPapers papers, List<Chances.Round> rounds, Map<String, List<String>> winners) {
    Figure figure() {
        List<Integer> everyone =
                IntStream.range(0, papers.names().size()).boxed().toList();
        List<List<Integer>> inPlay = new ArrayList<>(List.of(everyone));
        rounds.forEach(round -> inPlay.add(round.tally().inPlay().members()));
        inPlay.add(everyone);
        papers.paint(inPlay);

        List<Card> cards = papers.candidateCards("Votes");
        IntStream.range(0, rounds.size()).forEach(i -> {
            Chances.Round round = rounds.get(i);
            int position = Chances.positionOf(i);
            papers.markVotes(position, ballot -> best(ballot, round.tally().inPlay()));
            Sketch pen =
                    papers.sketch().during(i == rounds.size() - 1 ? During.onward(position) : During.step(position));
            everyone.forEach(candidate ->
                    pen.text(cards.get(candidate).secondLine(), votes(round, candidate), Anchor.MIDDLE, Role.INK));
        });
        paintWinners(During.onward(inPlay.size()));
        return papers.figure("In each round, a ballot votes for its best name that is still in the count.");
    }

    private void paintWinners(During end) {
        List<Card> cards =
                papers.cards("First", end, winners.size(), Math.max(66, 8 * Sketch.widthOf(papers.names()) / 10 + 12));
        Sketch pen = papers.sketch().during(end);
        int next = 0;
        for (Map.Entry<String, List<String>> rule : winners.entrySet()) {
            Card card = cards.get(next++);
            List<String> first = rule.getValue();
            pen.shape(card.box(), Style.THIN, Role.MUTED);
            pen.text(card.firstLine(), rule.getKey(), Anchor.MIDDLE, Role.MUTED);
            pen.strong(
                    card.secondLine(),
                    first.size() == 1 ? papers.nameOf(first.get(0)) : "a tie",
                    Anchor.MIDDLE,
                    Role.INK);
        }
    }

    private static String votes(Chances.Round round, int candidate) {
        if (!round.tally().inPlay().has(candidate)) {
            return round.placed().contains(candidate) ? "in" : "out";
        }
        String fate = candidate != round.leaver() ? "" : round.wins() ? " ✓" : " ↓";
        return Fractions.brief(round.tally().votes(candidate)) + fate;
    }

    /** Those in play whom a ballot ranks highest, or nobody if it ranks them all equal and so is set aside. */
    private static List<Integer> best(Ballot ballot, InPlay inPlay) {
        int rank = inPlay.members().stream().mapToInt(ballot.ranks()::get).min().orElseThrow();
        List<Integer> best = inPlay.members().stream()
                .filter(candidate -> ballot.ranks().get(candidate) == rank)
                .toList();
        return best.size() == inPlay.size() ? List.of() : best;
    }
}
