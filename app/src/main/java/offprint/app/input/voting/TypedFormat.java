package offprint.app.input.voting;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** Rankings as one would type them: {@code 12: Ann > Bob = Cy}, after an optional {@code candidates:} line. */
final class TypedFormat {
    private static final Pattern DECLARATION = Pattern.compile("candidates\\s*+:", Pattern.CASE_INSENSITIVE);

    private TypedFormat() {}

    static boolean startsWithDeclaration(List<Line> lines) {
        return !lines.isEmpty()
                && DECLARATION.matcher(Line.unquote(lines.get(0).text())).lookingAt();
    }

    /** Declares the names on the first line, if it lists them, and returns the lines that are left. */
    static List<Line> readDeclaration(List<Line> lines, BallotBox box) {
        if (!startsWithDeclaration(lines)) {
            return lines;
        }
        String names = DECLARATION.matcher(Line.unquote(lines.get(0).text())).replaceFirst("");
        for (String name : names.split(",", 0)) {
            box.declare(name.strip(), lines.get(0).number());
        }
        return lines.subList(1, lines.size());
    }

    static void read(List<Line> lines, BallotBox box) {
        for (Line line : lines) {
            String text = Line.unquote(line.text());
            int colon = text.indexOf(':');
            long weight =
                    colon < 0 ? 1 : BallotBox.weight(text.substring(0, colon).strip(), line.number());
            box.castOrder(weight, groups(new Line(line.number(), text.substring(colon + 1)), box), line.number());
        }
        if (lines.size() > 2) {
            Stream.of(lines.get(0), lines.get(lines.size() - 1))
                    .filter(line -> box.isNamedOnce(line.text()))
                    .forEach(line ->
                            box.note("Line " + line.number() + " was counted as a vote for " + Words.quote(line.text())
                                    + ", whom nobody else ranks. If it is a title or a footer, start it with #."));
        }
    }

    /** The candidates of a ranking such as {@code Ann > Bob = Cy}, in groups of equals. */
    static List<List<Integer>> groups(Line order, BallotBox box) {
        if (order.text().contains("<")
                || order.text().contains("->")
                || order.text().contains("≻")) {
            throw order.refuse("Put the best first, with only > or = between names, as in Ann > Bob = Cy.");
        }
        return order.text().isBlank()
                ? List.of()
                : Arrays.stream(order.text().split(">", -1))
                        .map(group -> Arrays.stream(group.split("=", -1))
                                .map(name -> candidate(name.strip(), order, box))
                                .toList())
                        .toList();
    }

    private static int candidate(String name, Line line, BallotBox box) {
        if (name.isEmpty()) {
            throw line.refuse("A name is missing beside > or =. Add it, or remove the sign.");
        }
        if (name.contains(",") || name.contains(":")) {
            throw line.refuse(Words.quote(name)
                    + " cannot be a name, because it holds a comma or colon. Put > or = between names.");
        }
        return box.candidate(name, line.number());
    }
}
