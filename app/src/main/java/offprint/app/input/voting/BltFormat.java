package offprint.app.input.voting;

import java.util.Arrays;
import java.util.List;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** BLT files: candidates and seats, any withdrawals, ballots such as {@code 12 3 1=4 2 0}, a 0, the names, a title. */
final class BltFormat {
    private BltFormat() {}

    static boolean fits(List<Line> lines) {
        return !lines.isEmpty() && lines.get(0).text().matches("\\d{1,9}\\s++\\d{1,9}");
    }

    static void read(List<Line> lines, BallotBox box) {
        Line head = lines.get(0);
        int candidates = Integer.parseInt(head.words().get(0));
        box.requireRoomFor(candidates, head.number());
        box.seats(Integer.parseInt(head.words().get(1)));

        int next = 1;
        for (; next < lines.size() && lines.get(next).text().startsWith("-"); next++) {
            Cancellation.check();
            for (String word : lines.get(next).words()) {
                box.withdraw(candidate(word.replaceFirst("^-", ""), candidates, lines.get(next)));
            }
        }
        for (; next < lines.size() && !lines.get(next).text().equals("0"); next++) {
            cast(lines.get(next), candidates, box);
        }
        if (lines.size() - next - 1 < candidates) {
            throw lines.get(lines.size() - 1)
                    .refuse("The file ends too soon. After the ballots put a line 0, then "
                            + Words.count(candidates, "name") + ", one to a line.");
        }
        for (Line name : lines.subList(next + 1, next + 1 + candidates)) {
            box.declare(Line.unquote(name.text()), name.number());
        }
    }

    private static void cast(Line line, int candidates, BallotBox box) {
        List<String> words =
                List.of(String.join(" ", line.words()).replaceAll(" ?= ?", "=").split(" "));
        if (words.size() < 2 || !words.get(words.size() - 1).equals("0")) {
            throw line.refuse(
                    "A BLT ballot ends with 0, as in 12 3 1=4 2 0, and a line holding only 0 follows the last.");
        }
        List<List<Integer>> groups = words.subList(1, words.size() - 1).stream()
                .map(group -> Arrays.stream(group.split("=", -1))
                        .map(number -> candidate(number, candidates, line))
                        .toList())
                .toList();
        box.castOrder(BallotBox.weight(words.get(0), line.number()), groups, line.number());
    }

    private static int candidate(String number, int candidates, Line line) {
        if (!number.matches("\\d{1,9}") || Integer.parseInt(number) < 1 || Integer.parseInt(number) > candidates) {
            throw line.refuse(Words.quote(number) + " is not a candidate. Use the numbers 1 to " + candidates + ".");
        }
        return Integer.parseInt(number) - 1;
    }
}
