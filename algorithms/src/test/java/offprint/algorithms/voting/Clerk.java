package offprint.algorithms.voting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The Scottish count as a clerk would do it: one paper at a time, on piles, in decimals. It stops at a lot. */
final class Clerk {
    private record Slip(List<Integer> choices, BigDecimal value) {}

    final List<List<BigDecimal>> sheets = new ArrayList<>();
    final Set<Integer> elected = new HashSet<>();
    final BigDecimal quota;
    private final Map<Integer, List<Slip>> piles = new HashMap<>();
    private final List<Integer> hopeful = new ArrayList<>();
    private final int size;

    Clerk(Election election, int seats) {
        size = election.candidates().size();
        for (int candidate = 0; candidate < size; candidate++) {
            hopeful.add(candidate);
            piles.put(candidate, new ArrayList<>());
        }
        for (Ballot ballot : election.ballots()) {
            var choices = ballot.ranks().stream()
                    .sorted()
                    .takeWhile(rank -> rank != Ballot.UNRANKED && Collections.frequency(ballot.ranks(), rank) == 1)
                    .map(ballot.ranks()::indexOf)
                    .toList();
            Collections.nCopies((int) ballot.weight(), new Slip(choices, BigDecimal.ONE))
                    .forEach(this::place);
        }
        quota = BigDecimal.valueOf(piles.values().stream().mapToInt(List::size).sum() / (seats + 1) + 1);
        do {
            sheets.add(IntStream.range(0, size).mapToObj(this::total).toList());
            hopeful.stream().filter(c -> total(c).compareTo(quota) >= 0).forEach(elected::add);
            hopeful.removeAll(elected);
            if (elected.size() + hopeful.size() == seats) {
                elected.addAll(hopeful);
            }
        } while (elected.size() < seats && moveAPile());
    }

    private boolean moveAPile() {
        Comparator<Integer> byHistory = Comparator.comparing(sheets.get(0)::get);
        for (var sheet : sheets) {
            byHistory = Comparator.<Integer, BigDecimal>comparing(sheet::get).thenComparing(byHistory);
        }
        var over = elected.stream()
                .filter(c -> total(c).compareTo(quota) > 0)
                .sorted(byHistory.reversed())
                .toList();
        var queue = over.isEmpty() ? hopeful.stream().sorted(byHistory).toList() : over;
        if (queue.size() > 1 && byHistory.compare(queue.get(0), queue.get(1)) == 0) {
            return false;
        }
        Integer from = queue.get(0);
        var total = total(from);
        var pile = piles.get(from);
        hopeful.remove(from);
        piles.put(from, over.isEmpty() ? List.of() : List.of(new Slip(List.of(), quota)));
        for (Slip slip : pile) {
            place(
                    over.isEmpty()
                            ? slip
                            : new Slip(
                                    slip.choices,
                                    slip.value.multiply(total.subtract(quota)).divide(total, 5, RoundingMode.DOWN)));
        }
        return true;
    }

    private void place(Slip slip) {
        slip.choices.stream()
                .filter(hopeful::contains)
                .findFirst()
                .ifPresent(next -> piles.get(next).add(slip));
    }

    private BigDecimal total(int candidate) {
        return piles.get(candidate).stream()
                .map(Slip::value)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .setScale(5);
    }
}
