package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.HillCount;
import offprint.algorithms.voting.StraightFights;
import offprint.app.lesson.Move;
import offprint.app.wording.Words;

/** The student settles each straight fight, and then fills the seat. */
record FightsDrill(Election election, HillCount count) {
    private static final String DRAW = "A draw";
    private static final String TIE = "It is undecided";

    /** For one seat, and few enough candidates that each fight has a step of its own. */
    static List<Move> of(Election election) {
        FightsDrill drill = new FightsDrill(election, HillCount.of(election, 1));
        int size = election.candidates().size();
        List<Move> moves = new ArrayList<>();
        List<String> results = new ArrayList<>();
        for (int one = 0; one < size; one++) {
            for (int other = one + 1; other < size; other++) {
                moves.add(drill.fight(one, other).showing("ballots", String.valueOf(moves.size())));
                results.add(drill.result(one, other));
            }
        }
        // Any later step would have added up the wins already.
        moves.add(drill.seat(results).showing("ballots", "0"));
        return moves;
    }

    private Move fight(int one, int other) {
        StraightFights fights = count.fights();
        long neither = election.voters() - fights.votes(one, other) - fights.votes(other, one);
        String score = name(one) + " is the higher for " + Words.count(fights.votes(one, other), "voter") + ", and "
                + name(other) + " for " + fights.votes(other, one) + "."
                + (neither > 0 ? " The ballot that ranks them equal counts for neither." : "");
        String right = fights.beats(one, other) ? name(one) : fights.beats(other, one) ? name(other) : DRAW;
        List<Move.Option> options = new ArrayList<>();
        for (int side : List.of(one, other)) {
            String why = name(side).equals(right) ? "" : temptation(side, one + other - side);
            options.add(Move.Option.of(name(side), why + score).onWord(name(side)));
        }
        options.add(
                Move.Option.of(DRAW, (right.equals(DRAW) ? "" : "A draw needs as many voters on each side. ") + score));
        return Move.of("Who wins the fight between " + name(one) + " and " + name(other) + "?", options, right);
    }

    private String temptation(int chosen, int rival) {
        int lead = election.ballots().stream()
                .mapToInt(ballot -> Integer.compare(
                        ballot.ranks().get(rival), ballot.ranks().get(chosen)))
                .sum();
        return lead > 0
                ? "Count the voters, and not the different ballots. "
                : "Cover up the other names. It does not matter who is first, or how far apart the two stand. ";
    }

    private String result(int one, int other) {
        return count.fights().beats(other, one)
                ? name(other) + " beat " + name(one)
                : name(one) + (count.fights().beats(one, other) ? " beat " : " drew with ") + name(other);
    }

    private Move seat(List<String> results) {
        List<String> top = count.order().get(0).names();
        String most = Words.count(count.fights().wins(election.candidates().indexOf(top.get(0))), "win");
        String verdict = top.size() == 1
                ? top.get(0) + " alone has " + most + ", and is elected."
                : Words.list(top) + " have " + most + " each, and Hill’s rule breaks no ties.";
        List<Move.Option> options = new ArrayList<>();
        for (int candidate = 0; candidate < election.candidates().size(); candidate++) {
            String why = top.contains(name(candidate))
                    ? ""
                    : name(candidate) + " has " + Words.count(count.fights().wins(candidate), "win")
                            + ", and a draw scores nothing. ";
            options.add(Move.Option.of(name(candidate), why + verdict).onWord(name(candidate)));
        }
        options.add(Move.Option.of(TIE, (top.size() == 1 ? "The winner need not win every fight. " : "") + verdict));
        return Move.of(Words.list(results) + ". Who takes the one seat?", options, top.size() == 1 ? top.get(0) : TIE);
    }

    private String name(int candidate) {
        return election.candidates().get(candidate);
    }
}
