package offprint.app.input.files;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The form _xHHHH_, in which a workbook writes a character that XML cannot hold. */
final class Escapes {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern BREAK = Pattern.compile("\r\n|[\\p{Cc}\u2028\u2029]");
    private static final Pattern HALF_A_PAIR = Pattern.compile("\\p{Cs}");

    private Escapes() {}

    /** The text on one line, with a space for each control character. One pass is made, so _x005F_ protects what follows it. */
    static String decode(String text) {
        String plain = text.contains("_x")
                ? HALF_A_PAIR
                        .matcher(ESCAPE.matcher(text).replaceAll(Escapes::character))
                        .replaceAll("\uFFFD")
                : text;
        return BREAK.matcher(plain).replaceAll(" ");
    }

    private static String character(MatchResult escape) {
        return Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16)));
    }
}
