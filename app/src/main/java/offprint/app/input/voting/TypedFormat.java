package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** Rankings as one would type them: {@code 12: Ann > Bob = Cy}, after an optional {@code candidates:} line. */
final class TypedFormat {
    private static final Pattern DECLARATION = Pattern.compile("candidates\\s*+:", Pattern.CASE_INSENSITIVE);

    private static final Pattern ABIF = Pattern.compile(
            "=\\w++ ?: ?\\[|\\d++ ?[:*] ?[^/>=,]++/\\d++ ?(?:[>=,][^/>=,]++/\\d|$)|[^/>=,]++/\\d++ ?[>=][^/>=,]++/\\d");
    private static final Pattern HEADING =
            Pattern.compile("(?i)rankings?|ballots?|votes?|preferences?|order|choice|candidates?");
    private static final int MOST_SEARCHED = 50;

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

    /** A score follows its name after a slash, and a line that starts with = gives a candidate's short name. */
    static void refuseAbif(List<Line> lines) {
        for (Line line : lines.subList(0, Math.min(lines.size(), MOST_SEARCHED))) {
            if (ABIF.matcher(line.text()).lookingAt()) {
                throw line.refuse(
                        "This looks like ABIF, or like scores, which cannot be read. Write each ballot as a ranking, as in 10: Ann > Bob = Cy.");
            }
        }
    }

    static void read(List<Line> lines, BallotBox box) {
        box.requireRoomForBallots(lines);
        List<TypedLines.Counted> ballots = TypedLines.part(lines, box);
        for (TypedLines.Counted ballot : ballots) {
            int line = ballot.ranking().number();
            box.castOrder(
                    ballot.count().isEmpty() ? 1 : BallotBox.weight(ballot.count(), line),
                    groups(ballot.ranking(), box),
                    line);
        }
        box.requireSensibleNames();
        if (ballots.size() > 2) {
            Stream.of(ballots.get(0), ballots.get(ballots.size() - 1))
                    .filter(ballot -> ballot.count().isEmpty()
                            && box.isNamedOnce(ballot.ranking().text()))
                    .forEach(ballot -> doubt(ballot.ranking(), ballots, box));
        }
    }

    /** A name that nobody else ranks, alone on the first or last line, may be a title. Among rankings, several words surely are. */
    private static void doubt(Line line, List<TypedLines.Counted> ballots, BallotBox box) {
        boolean amongRankings = 2
                        * ballots.stream()
                                .filter(ballot -> ballot.ranking().text().contains(">"))
                                .count()
                > ballots.size();
        if (HEADING.matcher(line.text()).matches()
                || (amongRankings && line.text().contains(" "))) {
            throw line.refuse("Nobody else ranks " + Words.quote(line.text())
                    + ". If it is a title or a footer, start it with #. If it is a vote, put 1: before it.");
        }
        box.note("Line " + line.number() + " was counted as a vote for " + Words.quote(line.text())
                + ", whom nobody else ranks. If it is a title or a footer, start it with #.");
    }

    /** The candidates of a ranking such as {@code Ann > Bob = Cy}, in groups of equals. */
    static List<List<Integer>> groups(Line order, BallotBox box) {
        if (order.text().contains("<")
                || order.text().contains("->")
                || order.text().contains("≻")) {
            throw order.refuse("Put the best first, with only > or = between names, as in Ann > Bob = Cy.");
        }
        List<List<Integer>> groups = new ArrayList<>();
        for (String group :
                order.text().isBlank() ? new String[0] : order.text().split(">", -1)) {
            groups.add(
                    group.indexOf('=') < 0
                            ? List.of(candidate(group.strip(), order, box))
                            : Arrays.stream(group.split("=", -1))
                                    .map(name -> candidate(name.strip(), order, box))
                                    .toList());
        }
        return groups;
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
