package offprint.app.input.ballots;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** Rankings as one would type them: {@code 12: Ann > Bob = Cy}, after an optional {@code candidates:} line. */
final class TypedFormat {
    private static final Pattern DECLARATION = Pattern.compile("candidates\\s*+:(.*)", Pattern.CASE_INSENSITIVE);

    private TypedFormat() {}

    /** Declares the names on the first line, if it lists them, and returns the lines that are left. */
    static List<Line> readDeclaration(List<Line> lines, BallotBox box) {
        Matcher declaration =
                DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0).text());
        if (!declaration.matches()) {
            return lines;
        }
        for (String name : declaration.group(1).split(",", 0)) {
            box.declare(name.strip(), lines.get(0).number());
        }
        return lines.subList(1, lines.size());
    }

    static void read(List<Line> lines, BallotBox box) {
        for (Line line : lines) {
            int colon = line.text().indexOf(':');
            long weight = colon < 0
                    ? 1
                    : BallotBox.weight(line.text().substring(0, colon).strip(), line.number());
            String order = line.text().substring(colon + 1);
            List<List<Integer>> groups = order.isBlank()
                    ? List.of()
                    : Arrays.stream(order.split(">", -1))
                            .map(group -> Arrays.stream(group.split("=", -1))
                                    .map(name -> candidate(name.strip(), line, box))
                                    .toList())
                            .toList();
            box.castOrder(weight, groups, line.number());
        }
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
