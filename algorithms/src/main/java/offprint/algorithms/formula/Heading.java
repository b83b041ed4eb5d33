package offprint.algorithms.formula;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands before a formula and is no part of it, such as {@code f(x, y) =}, {@code @(x)} or {@code lambda x:}.
 *
 * @param from where the formula itself starts
 * @param to where it ends, before any closing semicolon or TeX delimiter
 * @param parameters the variables that the heading lists, in its order
 * @param result the name on the left of {@code y =}, or empty
 * @param isCode whether the heading is that of a programming language
 */
record Heading(int from, int to, List<String> parameters, String result, boolean isCode) {
    private static final String LIST = "([\\p{L}\\d_₀-₉{}\\\\, ]++)";
    private static final String DEFINED_AS = " *+(?::?=|<-) *+";

    private static final Pattern OPENING = Pattern.compile("\\s*+(\\$++|\\\\[(\\[])?+ *+");
    private static final Pattern CLOSING = Pattern.compile("(?:\\$\\$?|\\\\[)\\]])\\z");
    private static final Pattern NAMED = Pattern.compile("(" + Lexer.NAME + ")" + DEFINED_AS + "(?![=>])");

    private static final Pattern MATHEMATICS = Pattern.compile("(" + Lexer.NAME + ") *+(?:\\\\left)?[(\\[]"
            + LIST.replace("++", "+?") + "(?:\\\\right)?[)\\]]" + DEFINED_AS);

    private static final Pattern CODE = Pattern.compile("(?:@|function) *+\\(" + LIST + "\\)|lambda " + LIST
            + ":|def \\w++\\(" + LIST + "\\):\\s*+return|\\(?" + LIST + "\\)? *+[-=]>");

    static Heading of(String typed) {
        String text = typed.replaceAll("\\h", " ");
        Matcher opening = OPENING.matcher(text);
        int from = opening.lookingAt() ? opening.end() : 0;
        int to = Math.max(from, end(text.stripTrailing(), opening.group(1) != null));
        Matcher named = NAMED.matcher(text).region(from, to);
        String result = named.lookingAt() ? Lexer.plain(named.group(1)) : "";
        int next = result.isEmpty() ? from : named.end();

        Matcher code = CODE.matcher(text).region(next, to);
        if (code.lookingAt()) {
            return new Heading(code.end(), to, names(Lexer.joinedGroups(code)), result, true);
        }
        Matcher function = MATHEMATICS.matcher(text).region(next, to);
        return function.lookingAt() && !Calls.isKnown(function.group(1))
                ? new Heading(function.end(), to, names(function.group(2)), result, false)
                : new Heading(next, to, List.of(), result, false);
    }

    /** For a text that is all formula. */
    static Heading none(String text) {
        return new Heading(0, text.length(), List.of(), "", false);
    }

    private static int end(String text, boolean inTex) {
        Matcher closing = CLOSING.matcher(text);
        return inTex && closing.find() ? closing.start() : text.length() - (text.endsWith(";") ? 1 : 0);
    }

    /** Wolfram ends each parameter with an underscore. */
    private static List<String> names(String list) {
        return Arrays.stream(list.split(","))
                .map(name -> Lexer.plain(
                        name.replaceAll("\\\\(?:mathbf|vec)|[{}\\\\ ]", "").replaceFirst("_$", "")))
                .filter(name -> name.matches(Lexer.NAME))
                .distinct()
                .toList();
    }
}
