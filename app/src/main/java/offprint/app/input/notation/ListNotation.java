package offprint.app.input.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off the brackets in which programs write a list. Any other text comes back as it is. */
public final class ListNotation {
    private static final Pattern START = Pattern.compile(
            "\\A\\s*+(?:[\\w.]{1,40}+\\h*+(?:=|<-)\\h*+)?(?:(?:\\w++\\.)?(?:array|c|list)\\()?[\\[{(]?");

    private ListNotation() {}

    /** Every item stays on its line. */
    public static String plain(String text) {
        Matcher start = START.matcher(text);
        long depth = start.lookingAt()
                ? start.group().chars().filter(c -> "[{(".indexOf(c) >= 0).count()
                : 0;
        Matcher end = Pattern.compile("[\\]})]{" + depth + "};?\\z")
                .matcher(text)
                .region(Math.max(0, text.length() - 3), text.length());
        return depth > 0 && end.find() && end.start() >= start.end()
                ? start.group().replaceAll("[^\n]++", "") + text.substring(start.end(), end.start())
                : text;
    }
}
