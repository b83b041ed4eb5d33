package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** PrefLib's soc, soi, toc and toi files: numbered names in the header, then ballots such as {@code 5: 3,{1,2},4}. */
final class PrefLibFormat {
    private static final Pattern NAME = Pattern.compile(
            "^\\h*+#\\h*+ALTERNATIVE\\h++NAME\\h++0{0,9}(\\d{1,9}) *+:(.*)",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern GROUP = Pattern.compile("(?:\\{([\\d,]*+)\\}|(\\d++))(?:,|$)");

    private static final Pattern TOTAL = Pattern.compile("(?im)^\\h*+#\\h*+NUMBER\\h++VOTERS\\h*+:\\h*+(\\d{1,15})");

    /** The older layout begins with the number of names, and then each after its number and a comma. */
    private static final Pattern OLD_START = Pattern.compile("\\d{1,3}\\n[01],[^,\\d\\n][^\\n]*+\\n[12],");

    private PrefLibFormat() {}

    static boolean fits(String text) {
        return NAME.matcher(text).find() || OLD_START.matcher(text).lookingAt();
    }

    static void read(String text, BallotBox box) {
        if (OLD_START.matcher(text).lookingAt()) {
            throw new InputException(
                    1,
                    "This looks like PrefLib’s older layout, which cannot be read. Download the file again: the present one starts with # lines.");
        }
        Map<String, Integer> byNumber = new HashMap<>();
        for (Line line : Line.all(text)) {
            Matcher name = NAME.matcher(line.text());
            if (name.matches()
                    && byNumber.put(name.group(1), box.declare(name.group(2).strip(), line.number())) != null) {
                throw line.refuse("Two alternatives have the same number. Give each its own.");
            }
        }
        for (Line line : Line.content(text)) {
            String[] halves = String.join(" ", line.words())
                    .replaceAll(" ?([:,{}]) ?", "$1")
                    .split(":", 2);
            if (halves.length < 2) {
                throw unreadable(line);
            }
            box.castOrder(BallotBox.weight(halves[0], line.number()), groups(halves[1], byNumber, line), line.number());
        }
        Matcher total = TOTAL.matcher(text);
        if (total.find() && Long.parseLong(total.group(1)) != box.voters()) {
            box.note("The header promises " + Words.count(Long.parseLong(total.group(1)), "voter")
                    + ", but the ballots add up to " + Numbers.whole(box.voters()) + ". Check that the file is whole.");
        }
    }

    private static List<List<Integer>> groups(String order, Map<String, Integer> byNumber, Line line) {
        List<List<Integer>> groups = new ArrayList<>();
        Matcher group = GROUP.matcher(order);
        for (int at = 0; at < order.length(); at = group.end()) {
            if (!group.region(at, order.length()).lookingAt()) {
                throw unreadable(line);
            }
            groups.add(Arrays.stream(Objects.requireNonNullElse(group.group(1), group.group(2))
                            .split(","))
                    .filter(number -> !number.isEmpty())
                    .map(number -> Optional.ofNullable(byNumber.get(number))
                            .orElseThrow(() -> line.refuse("No alternative has the number " + Words.quote(number)
                                    + ". Add its ALTERNATIVE NAME line.")))
                    .toList());
        }
        return groups;
    }

    private static InputException unreadable(Line line) {
        return line.refuse(
                "This is not a PrefLib ballot. Write the voters, a colon and the order, as in 5: 3,{1,2},4.");
    }
}
