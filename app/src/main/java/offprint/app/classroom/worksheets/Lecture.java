package offprint.app.classroom.worksheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import offprint.app.classroom.Tokens;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.questions.Asking;
import offprint.app.run.Failure;
import offprint.app.store.Polls;
import offprint.app.store.Rooms;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Asking a room, and its votes. Phones stay at one address for the whole lecture. */
public final class Lecture {
    private static final int MOST_NUMBERS_SHOWN = 8;

    private final Rooms rooms;

    /** How many gave one answer, in the first vote and in the second. */
    public record Bar(String answer, long first, long second) {}

    /** The votes on one item. */
    public record Split(List<Bar> bars, long first, long second) {}

    public Lecture(Rooms rooms) {
        this.rooms = rooms;
    }

    public Rooms.Room room(String worksheet) {
        return Optional.of(worksheet).filter(Tokens::isId).flatMap(rooms::find).orElseThrow(Shelf::missing);
    }

    /** Asking takes up any votes that the item has, so that a slip of the clicker loses none. */
    public void direct(Hosted hosted, Item item, String action) {
        String id = hosted.sheet().id();
        switch (action) {
            case "ask" -> rooms.ask(id, item.id(), rooms.votes(id, item.id(), 2).isEmpty() ? 1 : 2, false);
            case "again" -> rooms.ask(id, item.id(), 2, false);
            case "clear" -> rooms.ask(id, item.id(), 1, true);
            case "show", "hide" -> rooms.showSplit(id, action.equals("show"));
            case "close" -> rooms.close(id);
            default -> throw Failure.invalid("action", "Use ask, again, clear, show, hide or close.");
        }
    }

    /** When this returns, the vote is on the disk. The room is as the phone last saw it. */
    public void vote(Rooms.Room seen, Asking asking, String voterToken, String typed) {
        Polls.Receipt receipt =
                rooms.cast(seen.worksheet(), seen.item(), seen.round(), voterToken, answer(asking, typed));
        if (receipt != Polls.Receipt.COUNTED) {
            throw Failure.invalid(
                    "answer",
                    "This vote was not counted, because "
                            + (receipt == Polls.Receipt.CLOSED ? "its question has closed." : "the room is full."));
        }
    }

    public Optional<String> voteOf(Rooms.Room room, String voterToken) {
        return rooms.voteOf(room, voterToken);
    }

    /** Choices keep their order. Of numbers, the commonest are shown in order of size. */
    public Split split(String worksheet, Item item, Asking asking) {
        Map<String, Long> first = rooms.votes(worksheet, item.id(), 1);
        Map<String, Long> second = rooms.votes(worksheet, item.id(), 2);
        Function<String, Bar> bar =
                answer -> new Bar(answer, first.getOrDefault(answer, 0L), second.getOrDefault(answer, 0L));
        List<Bar> bars = new ArrayList<>(
                asking.type() == Asking.Type.CHOICE
                        ? asking.options().stream().map(bar).toList()
                        : Stream.concat(first.keySet().stream(), second.keySet().stream())
                                .distinct()
                                .filter(Decimals::isNumber)
                                .map(bar)
                                .sorted(Comparator.comparingLong((Bar each) -> -each.first() - each.second())
                                        .thenComparing(Bar::answer))
                                .limit(MOST_NUMBERS_SHOWN)
                                .sorted(Comparator.comparingDouble(each -> Double.parseDouble(each.answer())))
                                .toList());
        Split split = new Split(bars, total(first), total(second));
        Bar rest = new Bar(
                "Other answers",
                split.first() - bars.stream().mapToLong(Bar::first).sum(),
                split.second() - bars.stream().mapToLong(Bar::second).sum());
        if (rest.first() + rest.second() > 0) {
            bars.add(rest);
        }
        return split;
    }

    private static long total(Map<String, Long> votes) {
        return votes.values().stream().mapToLong(Long::longValue).sum();
    }

    private static String answer(Asking asking, String typed) {
        if (asking.type() == Asking.Type.CHOICE) {
            if (!asking.options().contains(typed)) {
                throw Failure.invalid("answer", "Choose one of the answers.");
            }
            return typed;
        }
        try {
            return Numbers.typed(Decimals.one(Words.shorten(typed, Worksheet.LONGEST_CHOICE)));
        } catch (InputException unreadable) {
            throw Failure.invalid("answer", unreadable.advice());
        }
    }
}
