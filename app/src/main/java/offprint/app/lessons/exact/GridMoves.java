package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.lesson.Move;
import offprint.app.wording.Words;

/** The kinds of move that both drills on elimination ask for. */
final class GridMoves {
    private GridMoves() {}

    /** A number that a student might arrive at, and what went wrong on the way. */
    record Slip(BigDecimal value, String why) {}

    /** A choice among the rows from one place down, counting from 0. */
    static Move row(String prompt, int first, int size, int right, IntFunction<String> whyNot, String verdict) {
        List<Move.Option> options = IntStream.range(first, size)
                .mapToObj(row -> Move.Option.of(name(row), (row == right ? "" : whyNot.apply(row) + " ") + verdict)
                        .onWord(name(row)))
                .toList();
        return Move.of(prompt, options, name(right));
    }

    /** A choice among numbers, in rising order. If two are equal, the inputs are drawn again. */
    static Move number(String prompt, BigDecimal right, String verdict, Slip... slips) {
        List<Move.Option> options = Stream.concat(Stream.of(new Slip(right, "")), Stream.of(slips))
                .sorted(Comparator.comparing(Slip::value))
                .map(slip -> Move.Option.of(StageGrid.write(slip.value()), (slip.why() + " " + verdict).strip()))
                .toList();
        return Move.of(prompt, options, StageGrid.write(right));
    }

    /** How many exchanges take the rows through these orders. */
    static int exchanges(List<List<Integer>> orders) {
        return (int) IntStream.range(1, orders.size())
                .filter(stage -> !orders.get(stage).equals(orders.get(stage - 1)))
                .count();
    }

    /** As a factor in a sum, where a negative number needs brackets. */
    static String factor(BigDecimal value) {
        return value.signum() < 0 ? "(" + StageGrid.write(value) + ")" : StageGrid.write(value);
    }

    static String table(List<String> columns, List<List<BigDecimal>> entries) {
        List<List<String>> rows = IntStream.range(0, entries.size())
                .mapToObj(row -> Stream.concat(
                                Stream.of(String.valueOf(row + 1)),
                                entries.get(row).stream().map(StageGrid::write))
                        .toList())
                .toList();
        return Words.table(Stream.concat(Stream.of("Row"), columns.stream()).toList(), rows) + "\n";
    }

    private static String name(int row) {
        return "Row " + (row + 1);
    }
}
