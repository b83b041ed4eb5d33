package offprint.app.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a table. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACES(' ');

    private static final int SAMPLE = 40;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NUMBERS_WITH_DECIMAL_COMMAS = Pattern.compile(
            "(?:[^,.]*\\s)?[+−-]?\\d++(?:,\\d++)?(?:\\s++[+−-]?\\d++(?:,\\d++)?(?:[eE][+-]?\\d++)?){1,400}+");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    char mark() {
        return mark;
    }

    /**
     * The first of the preferred separators that most lines have, so that a comma in a title decides nothing. Failing
     * that, the first that half of them have; failing that, spaces if they are allowed, or else the commonest.
     */
    static Separator of(String text, List<Separator> preferred) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"))
                .limit(SAMPLE)
                .map(line -> line.indexOf('"') < 0 ? line : QUOTED.matcher(line).replaceAll("x"))
                .toList();
        boolean spaces = preferred.contains(SPACES);
        List<Separator> marks = preferred.stream()
                .filter(separator -> separator != SPACES && !(separator == COMMA && spaces && commasAreDecimal(lines)))
                .toList();
        return marks.stream()
                .filter(separator -> 2 * separator.linesWith(lines) > lines.size())
                .findFirst()
                .or(() -> marks.stream()
                        .filter(separator -> 2 * separator.linesWith(lines) == lines.size())
                        .findFirst())
                .orElseGet(() ->
                        spaces ? SPACES : Collections.max(marks, Comparator.comparingLong(s -> s.linesWith(lines))));
    }

    private long linesWith(List<String> lines) {
        return lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
    }

    /** In "1000,5 0,891" the space separates. Splitting at the commas would give four wrong numbers. */
    private static boolean commasAreDecimal(List<String> lines) {
        long spaced = lines.stream()
                .filter(line -> line.indexOf(',') >= 0 && line.indexOf(' ') >= 0 && line.length() < 10_000)
                .filter(line ->
                        NUMBERS_WITH_DECIMAL_COMMAS.matcher(Line.trim(line)).matches())
                .count();
        return spaced > 0 && 2 * spaced >= COMMA.linesWith(lines);
    }
}
