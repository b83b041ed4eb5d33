package offprint.app.wording;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The small pieces of English that messages and sentences share. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_LIST = 6;

    private Words() {}

    /** "1 band", "1,844 points". The noun's plural must end in a plain s. */
    public static String count(long count, String noun) {
        return Numbers.whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** "A", "A and B", "A, B and C"; a long list ends "and 12 others". */
    public static String list(List<String> items) {
        if (items.size() > LONGEST_LIST) {
            int shown = LONGEST_LIST - 2;
            return String.join(", ", items.subList(0, shown)) + " and " + count(items.size() - shown, "other");
        }
        return join(items, " and ");
    }

    /** The same in full, however long. */
    public static String all(List<String> items) {
        return join(items, " and ");
    }

    /** "A, B or C", in full. */
    public static String alternatives(List<String> items) {
        return join(items, " or ");
    }

    /** Something that the reader typed, in quotation marks and cut short if it is long. */
    public static String quote(String text) {
        return "“" + shorten(text, LONGEST_QUOTE) + "”";
    }

    /** At most this many characters, the last an ellipsis if any were lost. */
    public static String shorten(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** The form of a constant in addresses and results: SLOW_CONVERGENCE is "slow-convergence". */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A table in Markdown, with a blank line on each side. */
    public static String table(List<String> headings, List<List<String>> rows) {
        return Stream.concat(Stream.of(headings, Collections.nCopies(headings.size(), "---")), rows.stream())
                .map(cells -> "| " + String.join(" | ", cells) + " |\n")
                .collect(Collectors.joining("", "\n\n", "\n"));
    }

    public static String capitalise(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String join(List<String> items, String last) {
        int end = items.size() - 1;
        return end < 1 ? String.join("", items) : String.join(", ", items.subList(0, end)) + last + items.get(end);
    }
}
