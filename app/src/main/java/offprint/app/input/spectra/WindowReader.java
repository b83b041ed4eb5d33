package offprint.app.input.spectra;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.ListNotation;

/** The two ends of a stretch of spectrum, as a list or as a range such as 1660-1800. */
public final class WindowReader {
    private static final String END = "(\\d[\\d,]*+(?:\\.\\d++)?+)";
    private static final Pattern UNIT = Pattern.compile("(?i) ?(?:cm\\^?[-−⁻][1¹]|1/cm)");
    private static final Pattern RANGE =
            Pattern.compile("(?i)(?:from )?" + END + " ?(?:[-–—−:~]|\\.{2,3}|…|to) ?" + END);

    private WindowReader() {}

    /** As many numbers as the text has. A dash between two joins them, and is not a sign. */
    public static List<Double> ends(String text) {
        String bare = UNIT.matcher(Line.trim(ListNotation.plain(text))).replaceAll("");
        Matcher range = RANGE.matcher(bare);
        return range.matches()
                ? List.of(Decimals.one(range.group(1)), Decimals.one(range.group(2)))
                : Decimals.list(bare);
    }
}
