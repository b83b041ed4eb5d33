package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.InPlay;
import offprint.algorithms.voting.Tally;
import offprint.algorithms.voting.Teller;
import offprint.app.input.voting.BallotWriter;
import offprint.app.lesson.Move;
import offprint.app.wording.Fractions;
import offprint.app.wording.Words;

/** The student runs an instant runoff: who is dropped, where a ballot goes, and when to stop. */
record RunoffDrill(Election election) {
    /** For ballots that rank everyone strictly. A tie for lowest gives no moves. */
    static List<Move> of(Election election) {
        RunoffDrill drill = new RunoffDrill(election);
        Teller teller = new Teller(election);
        List<Move> moves = new ArrayList<>();
        Tally tally = teller.tally(teller.everyone());
        int round = 0;
        while (tally.winner().isEmpty()) {
            if (tally.lowest().size() > 1) {
                return List.of();
            }
            moves.add(drill.round(tally).showing("ballots", String.valueOf(round++)));
            String step = String.valueOf(round);
            drill.transfer(tally).ifPresent(move -> moves.add(move.showing("ballots", step)));
            tally = teller.tally(tally.inPlay().without(tally.lowest().get(0)));
        }
        moves.add(drill.round(tally).showing("ballots", String.valueOf(round)));
        return moves.size() < 5 ? List.of() : moves;
    }

    private Move round(Tally tally) {
        List<Integer> members = tally.inPlay().members();
        String votes = "The votes are "
                + Words.list(members.stream()
                        .map(one -> name(one) + " " + Fractions.brief(tally.votes(one)))
                        .toList())
                + ". ";
        int leader = Collections.max(members, Comparator.comparing(tally.parts()::get));
        int lowest = tally.lowest().get(0);
        boolean over = tally.winner().isPresent();
        String verdict = votes
                + (over
                        ? name(leader) + " has more than half, and wins."
                        : "Nobody has more than half, and " + name(lowest) + " is lowest.");
        String prompt = Words.list(members.stream().map(this::name).toList()) + " are in the count. ";
        List<Move.Option> options = new ArrayList<>();
        if (members.size() == 2) {
            for (int one : members) {
                String why = one == leader
                        ? ""
                        : "Every ballot now counts for the higher of these two, however low both stand. ";
                options.add(Move.Option.of(name(one), why + verdict).onWord(name(one)));
            }
            return Move.of(prompt + "Who wins?", options, name(leader));
        }
        for (int one : members) {
            String why = over
                    ? "Nobody more need be dropped. "
                    : one == lowest
                            ? ""
                            : "A ballot counts only for its best name still in the count, and once for each voter. ";
            options.add(Move.Option.of("Drop " + name(one), why + verdict).onWord(name(one)));
        }
        options.add(Move.Option.of("Elect " + name(leader), (over ? "" : "A lead is not enough. ") + verdict));
        return Move.of(
                prompt + "What happens in this round?",
                options,
                over ? "Elect " + name(leader) : "Drop " + name(lowest));
    }

    /** Only a ballot that names someone who is already out is worth asking about. */
    private Optional<Move> transfer(Tally tally) {
        int dropped = tally.lowest().get(0);
        InPlay left = tally.inPlay().without(dropped);
        for (Ballot ballot : election.ballots()) {
            List<Integer> order =
                    BallotWriter.tiers(ballot).stream().flatMap(List::stream).toList();
            List<Integer> live = order.stream().filter(tally.inPlay()::has).toList();
            if (live.get(0) == dropped && order.indexOf(live.get(1)) > 1) {
                return Optional.of(passing(order, dropped, left, live.get(1)));
            }
        }
        return Optional.empty();
    }

    private Move passing(List<Integer> order, int dropped, InPlay left, int heir) {
        List<Move.Option> options = new ArrayList<>();
        for (int one = 0; one < order.size(); one++) {
            String why = one == heir
                    ? ""
                    : left.has(one)
                            ? "These voters prefer someone else who is left. "
                            : name(one) + " is out, and never comes back. ";
            if (one != dropped) {
                options.add(Move.Option.of(
                                name(one), why + "The ballot’s best name still in the count is " + name(heir) + ".")
                        .onWord(name(one)));
            }
        }
        List<String> out = IntStream.range(0, order.size())
                .filter(one -> !left.has(one))
                .mapToObj(this::name)
                .toList();
        return Move.of(
                Words.list(out) + " are now out. Who gets the ballot "
                        + order.stream().map(this::name).collect(Collectors.joining(" > ")) + "?",
                options,
                name(heir));
    }

    private String name(int candidate) {
        return election.candidates().get(candidate);
    }
}
