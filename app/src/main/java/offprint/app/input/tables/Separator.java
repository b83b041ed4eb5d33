package offprint.app.input.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;

/** What stands between the cells of a table. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    /** As in a Markdown table, where it also starts each line. */
    BAR('|'),
    SPACES(' ');

    private static final int SAMPLE = 60;
    private static final int SAMPLE_WIDTH = 5000;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    public char mark() {
        return mark;
    }

    /**
     * For a table of numbers: the first separator that most lines with a digit have, so that a comma in a title
     * decides nothing; else the first that half of all lines have. The comma comes last, because it may be a decimal point.
     */
    static Separator amongNumbers(List<Line> all) {
        List<Line> numeric = all.stream()
                .filter(line -> line.text().chars().anyMatch(Character::isDigit))
                .toList();
        List<String> most = sample(numeric);
        List<String> half = sample(all);
        List<Separator> marks =
                commasAreDecimal(most) ? List.of(BAR, TAB, SEMICOLON) : List.of(BAR, TAB, SEMICOLON, COMMA);
        return Stream.concat(
                        marks.stream().filter(separator -> 2 * separator.linesWith(most) > most.size()),
                        marks.stream().filter(separator -> separator.isOnHalfOf(half)))
                .findFirst()
                .orElse(SPACES);
    }

    /** For a table of words, whose cells may hold commas or semicolons: of those two, the more regular. */
    static Separator amongWords(List<Line> all) {
        List<String> lines = sample(all);
        return Stream.of(BAR, TAB)
                .filter(separator -> separator.isOnHalfOf(lines) || separator.isOnHalfOf(lines.subList(0, 1)))
                .findFirst()
                .orElseGet(() -> {
                    Separator best = Collections.max(
                            List.of(COMMA, SEMICOLON, TAB), Comparator.comparingLong(each -> each.regularity(lines)));
                    return best.regularity(lines) == 0 ? SPACES : best;
                });
    }

    /** Lines from all through the text, since an instrument's preamble may be long. Quoted cells are masked. */
    private static List<String> sample(List<Line> lines) {
        return Cells.spread(lines, SAMPLE).stream()
                .map(line -> QUOTED.matcher(line.text()).replaceAll("x"))
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
                .toList();
    }

    private boolean isOnHalfOf(List<String> lines) {
        return 2 * linesWith(lines) >= lines.size();
    }

    private long linesWith(List<String> lines) {
        return lines.stream()
                .filter(line -> this == BAR ? line.startsWith("|") : line.indexOf(mark) >= 0)
                .count();
    }

    /** How many lines have it; then whether the first does; then how many have it equally often. */
    private long regularity(List<String> lines) {
        Map<Long, Long> byCount = lines.stream()
                .map(line -> line.chars().filter(c -> c == mark).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        LongSummaryStatistics tallies =
                byCount.values().stream().mapToLong(Long::longValue).summaryStatistics();
        return (2 * tallies.getSum() + linesWith(lines.subList(0, 1))) * SAMPLE + Math.max(0, tallies.getMax());
    }

    /** In "1000,5 0,891" the space separates. Splitting at the commas would give four wrong numbers. In "12 ,5" it does not. */
    private static boolean commasAreDecimal(List<String> lines) {
        int votes = 0;
        for (String line : lines) {
            List<String> words = List.of(line.split("\\s+"));
            if (line.contains(",")
                    && twoAreNumeric(words)
                    && words.stream()
                            .allMatch(word -> !word.contains(",")
                                    || (Decimals.looksNumeric(word) && !word.endsWith(",") && !word.startsWith(",")))) {
                votes++;
            } else if (twoAreNumeric(List.of(line.split(",")))) {
                votes--;
            }
        }
        return votes > 0;
    }

    private static boolean twoAreNumeric(List<String> pieces) {
        return pieces.stream()
                        .map(String::strip)
                        .filter(Decimals::looksNumeric)
                        .limit(2)
                        .count()
                == 2;
    }
}
