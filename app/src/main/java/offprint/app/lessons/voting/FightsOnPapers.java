package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.StraightFights;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Style;
import offprint.app.lessons.voting.ElectionReport.Fight;

/** The straight fights, read off the ballots one at a time. The last two positions count the wins and fill the seats. */
record FightsOnPapers(BallotPapers papers, ElectionLesson.Result result, StraightFights fights, List<Fight> all) {
    Figure figure() {
        List<Integer> everyone =
                IntStream.range(0, papers.names().size()).boxed().toList();
        List<List<Integer>> inPlay = new ArrayList<>(List.of(everyone));
        all.forEach(fight -> inPlay.add(List.of(fight.one(), fight.other())));
        inPlay.addAll(List.of(everyone, everyone));
        papers.paint(inPlay);

        int longest = all.stream()
                .mapToInt(
                        fight -> Math.max(pairing(fight).length(), score(fight).length()))
                .max()
                .orElseThrow();
        List<Card> cards = papers.cards("Fights", During.ALWAYS, all.size(), 8 * longest + 20);
        IntStream.range(0, all.size()).forEach(i -> paint(all.get(i), cards.get(i)));
        List<Card> standings = papers.candidateCards("Wins");
        everyone.forEach(candidate -> paintWins(candidate, standings.get(candidate), inPlay.size()));
        return papers.figure("Point at a fight to light the ballots behind its winner.");
    }

    private void paint(Fight fight, Card card) {
        Sketch sketch = papers.sketch();
        boolean drawn = !fights.beats(fight.one(), fight.other()) && !fights.beats(fight.other(), fight.one());
        int winner = fights.beats(fight.other(), fight.one()) ? fight.other() : fight.one();
        int loser = fight.one() + fight.other() - winner;
        During settled = During.onward(fight.position());
        sketch.shape(card.box(), Style.THIN, Role.MUTED);
        sketch.text(card.firstLine(), pairing(fight), Anchor.MIDDLE, Role.INK);
        sketch.during(settled).shape(card.box(), Style.TINT, drawn ? Role.MUTED : Role.series(winner));
        sketch.during(settled).strong(card.secondLine(), score(fight), Anchor.MIDDLE, Role.INK);
        sketch.during(During.step(fight.position())).shape(card.box(), Style.BOLD, Role.ACCENT);
        papers.markVotes(
                fight.position(),
                ballot -> prefers(ballot, winner, loser)
                        ? List.of(winner)
                        : prefers(ballot, loser, winner) ? List.of(loser) : List.of());
        papers.add(Handle.light(
                        "The ballots that put " + papers.names().get(winner) + " above "
                                + papers.names().get(loser),
                        card.middle(),
                        papers.outlines(ballot -> prefers(ballot, winner, loser)))
                .covering(card.width(), Card.HEIGHT)
                .shown(settled));
    }

    private void paintWins(int candidate, Card card, int positions) {
        String name = result.candidates().get(candidate);
        String seat =
                result.elected().contains(name) ? " ✓" : result.undecided().contains(name) ? " ?" : "";
        papers.sketch()
                .follow(
                        IntStream.rangeClosed(1, positions).boxed().toList(),
                        position -> winsBy(candidate, position) + (position == positions ? seat : ""),
                        (pen, text) -> pen.text(card.secondLine(), text, Anchor.MIDDLE, Role.INK));
    }

    private long winsBy(int candidate, int position) {
        return all.stream()
                .filter(fight ->
                        fight.position() <= position && (fight.one() == candidate || fight.other() == candidate))
                .filter(fight -> fights.beats(candidate, fight.one() + fight.other() - candidate))
                .count();
    }

    private String pairing(Fight fight) {
        return papers.names().get(fight.one()) + " v " + papers.names().get(fight.other());
    }

    private String score(Fight fight) {
        return fights.votes(fight.one(), fight.other()) + "–" + fights.votes(fight.other(), fight.one());
    }

    private static boolean prefers(Ballot ballot, int candidate, int rival) {
        return ballot.ranks().get(candidate) < ballot.ranks().get(rival);
    }
}
