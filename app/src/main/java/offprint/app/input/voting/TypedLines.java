package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;

/** Parts each typed line into its number of voters and its ranking. */
final class TypedLines {
    private static final String NUMBER = "(\\d{1,3}(?:,\\d{3}){1,3}|\\d{1,12})";
    private static final String VOTERS = "(?: ?(?:voters?|votes?|ballots?|people|times))?";
    private static final Pattern COMMENT = Pattern.compile("\\s(?:#(?!\\d)|//).*");
    private static final Pattern BULLET = Pattern.compile("[-*•] (?![>=])");
    private static final Pattern COLON = Pattern.compile("(?i)\\d[\\d,]*+" + VOTERS + " ?:(?!\\d\\d)");

    /** The marks that can only be a count's. */
    private static final Pattern MARKED_BEFORE =
            Pattern.compile("(?i)" + NUMBER + VOTERS + " ?(?:[:*×\\t,;|]|x\\s)(.*)");

    private static final Pattern MARKED_AFTER = Pattern.compile("(?i)(.*?)(?:[:*×\\t,;|]|\\sx) ?" + NUMBER + VOTERS);

    /** These could also be part of a name, as in "7 Up" or "Team (2)". */
    private static final Pattern BARE_BEFORE =
            Pattern.compile("(?i)[(\\[]?" + NUMBER + VOTERS + "[.)\\]]? ++(?:[-–] )?(?![>=])(.+)");

    private static final Pattern BARE_AFTER = Pattern.compile("(?i)(.*?[^>= ]) ?[(\\[]" + NUMBER + VOTERS + "[)\\]]");

    /** A count that ends a line is looked for only this far back, which keeps the search linear. */
    private static final int LONGEST_TAIL = 40;

    /** A ranking, and the text of its count, which is empty for one voter. */
    record Counted(Line ranking, String count) {}

    private TypedLines() {}

    static String withoutComment(String line) {
        return line.indexOf('#') < 0 && !line.contains("//")
                ? line
                : COMMENT.matcher(line).replaceFirst("").strip();
    }

    static boolean startsWithCountAndColon(String line) {
        return COLON.matcher(line).lookingAt();
    }

    static List<Counted> part(List<Line> typed, BallotBox box) {
        List<Line> lines = typed.stream()
                .map(line -> new Line(
                        line.number(),
                        box.isDeclared() && box.knowsAll(names(line.text()))
                                ? line.text()
                                : withoutListMarks(withoutComment(Line.unquote(line.text())))))
                .toList();
        List<Optional<Counted>> marked = lines.stream().map(TypedLines::marked).toList();
        List<Optional<Counted>> bare = IntStream.range(0, lines.size())
                .mapToObj(i -> marked.get(i).isPresent() ? Optional.<Counted>empty() : bare(lines.get(i)))
                .toList();
        boolean allBare = bare.stream().allMatch(Optional::isPresent);
        Set<String> names = bare.stream().anyMatch(Optional::isPresent) ? sureNames(lines, marked, bare) : Set.of();
        Predicate<String> known = name -> names.contains(BallotBox.key(name)) || box.knows(name);
        List<Counted> parted = new ArrayList<>();
        boolean guessed = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Optional<Counted> taken = bare.get(i)
                    .filter(counted -> !names(line.text()).stream().allMatch(known)
                            && (allBare
                                    || names(counted.ranking().text()).stream().allMatch(known)));
            guessed |= taken.isPresent();
            parted.add(marked.get(i).or(() -> taken).orElse(new Counted(line, "")));
        }
        if (guessed) {
            requireNoNumbering(parted);
            box.note("The number beside each ranking was read as its number of voters.");
        }
        return parted;
    }

    private static String withoutListMarks(String line) {
        String text = BULLET.matcher(line).lookingAt() ? line.substring(2) : line;
        return text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
    }

    private static Optional<Counted> marked(Line line) {
        Cancellation.check();
        Matcher before = MARKED_BEFORE.matcher(line.text());
        if (before.matches()) {
            return Optional.of(counted(line, before.group(2), before.group(1)));
        }
        return ending(MARKED_AFTER, ":*×\t,;|xX", line).or(() -> {
            int colon = line.text().indexOf(':');
            return colon < 0
                    ? Optional.empty()
                    : Optional.of(counted(
                            line, line.text().substring(colon + 1), line.text().substring(0, colon) + " "));
        });
    }

    private static Optional<Counted> bare(Line line) {
        Matcher before = BARE_BEFORE.matcher(line.text());
        return before.matches()
                ? Optional.of(counted(line, before.group(2), before.group(1)))
                : ending(BARE_AFTER, "([", line);
    }

    /** The pattern needs one of the marks, and a long file is read much faster if lines with none are spared it. */
    private static Optional<Counted> ending(Pattern pattern, String marks, Line line) {
        String text = line.text();
        int from = Math.max(0, text.length() - LONGEST_TAIL);
        if (marks.chars().allMatch(mark -> text.indexOf(mark, from) < 0)) {
            return Optional.empty();
        }
        Matcher after = pattern.matcher(text).region(from, text.length());
        return after.matches()
                ? Optional.of(counted(line, text.substring(0, after.end(1)), after.group(2)))
                : Optional.empty();
    }

    private static Counted counted(Line line, String ranking, String count) {
        return new Counted(new Line(line.number(), Line.unquote(ranking.strip())), count);
    }

    /** The names that stand where no count can be stuck to them. */
    private static Set<String> sureNames(
            List<Line> lines, List<Optional<Counted>> marked, List<Optional<Counted>> bare) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            Cancellation.check();
            List<String> whole = new ArrayList<>(names(
                    marked.get(i).map(Counted::ranking).orElse(lines.get(i)).text()));
            bare.get(i)
                    .ifPresent(counted ->
                            whole.retainAll(Set.copyOf(names(counted.ranking().text()))));
            whole.forEach(name -> names.add(BallotBox.key(name)));
        }
        return names;
    }

    private static List<String> names(String ranking) {
        return Arrays.stream(ranking.split("[>=]")).map(String::strip).toList();
    }

    private static void requireNoNumbering(List<Counted> parted) {
        if (parted.size() > 1
                && IntStream.range(0, parted.size())
                        .allMatch(i -> parted.get(i).count().equals(String.valueOf(i + 1)))) {
            throw parted.get(0)
                    .ranking()
                    .refuse("The lines are numbered 1, 2 and so on, which could also be their numbers of voters."
                            + " Remove the numbers, or put a colon after each count, as in 2: Ann > Bob.");
        }
    }
}
