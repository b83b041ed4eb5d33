package offprint.app.input.voting;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** BLT files: candidates and seats, any withdrawals, ballots such as {@code 12 3 1=4 2 0}, a 0, the names, a title. */
final class BltFormat {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]++\"");
    private static final Pattern SEVERAL = Pattern.compile("(?:" + QUOTED + "\\s++){2,}+" + QUOTED);

    private BltFormat() {}

    static boolean fits(List<Line> lines) {
        return !lines.isEmpty() && bare(lines.get(0)).text().matches("\\d{1,9}\\s++\\d{1,9}");
    }

    static void read(List<Line> commented, BallotBox box) {
        List<Line> lines = commented.stream().map(BltFormat::bare).toList();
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
        List<Line> names = lines.stream()
                .skip(next + 1L)
                .flatMap(BltFormat::names)
                .limit(candidates)
                .toList();
        if (names.size() < candidates) {
            throw lines.get(lines.size() - 1)
                    .refuse("The file ends too soon. After the ballots put a line 0, then "
                            + Words.count(candidates, "name") + ", one to a line.");
        }
        for (Line name : names) {
            box.declare(Line.unquote(name.text()), name.number());
        }
    }

    /** Without a comment. In a name, a # starts one only after the closing quotation mark, or before a space. */
    private static Line bare(Line line) {
        String text = line.text();
        int from = text.startsWith("\"") ? text.lastIndexOf('"') : 0;
        int comment = from == 0 && !text.matches("[\\d(-].*") ? text.indexOf(" # ") : text.indexOf('#', from);
        return comment < 0
                ? line
                : new Line(line.number(), text.substring(0, comment).strip());
    }

    /** Quoted names may share a line. Two are a name and its party, as in Scottish counts. */
    private static Stream<Line> names(Line line) {
        return SEVERAL.matcher(line.text()).matches()
                ? QUOTED.matcher(line.text()).results().map(name -> new Line(line.number(), name.group()))
                : Stream.of(line);
    }

    /** A ballot may start with its id in brackets, and have a dash for a place that was skipped. */
    private static void cast(Line line, int candidates, BallotBox box) {
        List<String> words = Stream.of(String.join(" ", line.words())
                        .replaceFirst("^\\([^()]*+\\) ?", "")
                        .replaceAll(" ?= ?", "=")
                        .split(" "))
                .filter(word -> !word.equals("-"))
                .toList();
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
