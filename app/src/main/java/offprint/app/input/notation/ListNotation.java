package offprint.app.input.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** Lists as Python, NumPy, MATLAB, Julia, R, Wolfram and LaTeX write them. */
public final class ListNotation {
    /** A pasted list is small. Past this, a text is not searched for one. */
    private static final int LONGEST = 1_000_000;

    private static final int DEEPEST = 4;
    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";

    private static final Pattern ASSIGNMENT = Pattern.compile(
            "\\A\\s*+(?:>++ ?)?+(?:(?:Out\\[\\d++\\] ?[=:]|\\d++-element \\w++\\{\\w++\\}:|[\\w.]{1,40}+\\h*+(?::?=|<-))\\s*+)?+");

    private static final Pattern CALL = Pattern.compile(
            "(?:\\w++\\.){0,2}+(?:(?:as)?array|c|[lL]ist|tuple|dict|tensor|[vV]ector|[mM]atrix|Series)(?=[(\\[])");

    private static final Pattern ENDING = Pattern.compile(
            "(?:, ?dtype ?=[\\w.'\" ]{1,30}+(?=\\)))|(?<=[\\]})])(?:\\.?'|\\.T|ᵀ|\\^\\{?(?:T|\\\\top)\\}?)?+;?+\\z");

    private static final Pattern TEX_ENVIRONMENT = Pattern.compile("\\\\(begin|end)\\{\\w++\\}(?:\\{[lcr]++\\})?+");
    private static final Pattern TEX_LAYOUT =
            Pattern.compile("\\\\(?:left|right|q?quad|[,;! \\[\\]()])|\\$|\\\\(?=[{}])");
    private static final Pattern TEX_GAP = Pattern.compile("\\\\\\\\|&");

    private static final Pattern PRINTED_BY_R = Pattern.compile("\\s*+\\[1\\]\\h++[^\\[\\s]");
    private static final Pattern R_VECTOR = Pattern.compile("\\[,1\\]\\s++\\[1,\\]|n(?:col|row) ?= ?1\\)");
    private static final Pattern R_POSITION = Pattern.compile("\\[\\d++\\]");
    private static final Pattern TYPED_NUMBER =
            Pattern.compile("(?:np|numpy)\\.(?:float|int)\\d++\\(([^()]*+)\\)|(?<![\\w.])(\\d++)L\\b");

    private static final Pattern ONE_TO_A_ROW =
            Pattern.compile("[\\[{]([^\\[\\]{},\\s]*+)[\\]}]|\\[ *+([^\\[\\],\\s]++) *+\\]");
    private static final Pattern COMMON_FACTOR = Pattern.compile("1\\.0e[+-]\\d++ \\* ");
    private static final Pattern SPLIT_DIGITS = Pattern.compile("(?<![\\d.])\\d++,0\\d++");
    private static final Pattern SPACE_IN_AN_ITEM = Pattern.compile(" (?=[*/^×·]|[+−-] )|(?<=[*/^×·]|\\S [+−-]) ");
    private static final Pattern SPACE_IN_A_PRODUCT = Pattern.compile("(?<=\\d) (?=Pi|Sqrt|\\\\pi|\\\\sqrt|π|pi)");

    private ListNotation() {}

    /** Takes off a list's name and brackets, and leaves every item on its line. Any other text comes back as it is. */
    public static String plain(String text) {
        if (text.length() > LONGEST || text.chars().noneMatch(c -> OPENING.indexOf(c) >= 0)) {
            return text;
        }
        String spaced = text.replaceAll("\\p{Zs}", " ");
        if (PRINTED_BY_R.matcher(spaced).lookingAt()) {
            return R_POSITION.matcher(spaced).replaceAll(" ");
        }
        String bare = ENDING.matcher(withoutTex(spaced).stripTrailing()).replaceAll("");
        Matcher name = ASSIGNMENT.matcher(bare);
        int from = name.lookingAt() ? name.end() : 0;
        String list = bare.substring(from);
        String inside = list;
        for (int depth = 0; depth < DEEPEST; depth++) {
            inside = unwrapped(inside);
        }
        if (inside.equals(list)) {
            return text;
        }
        String column =
                inside.stripLeading().startsWith("[") || inside.stripLeading().startsWith("{")
                        ? ONE_TO_A_ROW.matcher(inside).replaceAll("$1$2 ")
                        : inside;
        return lineEnds(bare.substring(0, from)) + TYPED_NUMBER.matcher(column).replaceAll("$1$2");
    }

    /** The items of a one-line list of numbers. Each may be arithmetic, with spaces around its operators. */
    public static List<String> items(String text) {
        String vector = R_VECTOR.matcher(text).find() ? MatrixNotation.plain(text) : plain(text);
        String list = ASSIGNMENT.matcher(Line.trim(vector)).replaceFirst("");
        if (COMMON_FACTOR.matcher(list).lookingAt()) {
            throw new InputException(
                    "MATLAB has printed this list with a common factor. Use format long g, and copy it again.");
        }
        Matcher digits = SPLIT_DIGITS.matcher(list);
        if (digits.find()) {
            throw new InputException("A comma separates here, so " + Words.quote(digits.group())
                    + " would be two numbers. Put nothing between thousands, and write decimals with a point.");
        }
        return split(list);
    }

    /** Parts a text at the commas, semicolons and spaces that stand outside every bracket. */
    static List<String> split(String text) {
        String tight = SPACE_IN_AN_ITEM.matcher(text.replaceAll("\\s++", " ")).replaceAll("");
        String list = tight.contains(",") ? SPACE_IN_A_PRODUCT.matcher(tight).replaceAll("") : tight;
        List<String> items = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int at = 0; at < list.length(); at++) {
            depth += step(list.charAt(at));
            if (depth <= 0 && ",; ".indexOf(list.charAt(at)) >= 0) {
                items.add(list.substring(from, at));
                from = at + 1;
            }
        }
        items.add(list.substring(from));
        return items.stream().filter(item -> !item.isEmpty()).toList();
    }

    /** An environment such as pmatrix becomes a pair of brackets. */
    private static String withoutTex(String text) {
        if (text.indexOf('\\') < 0 && text.indexOf('$') < 0) {
            return text;
        }
        String bracketed = TEX_ENVIRONMENT
                .matcher(TEX_GAP.matcher(text).replaceAll(" , "))
                .replaceAll(environment -> environment.group(1).equals("begin") ? "[" : "]");
        return TEX_LAYOUT.matcher(bracketed).replaceAll("");
    }

    /** Without one pair of brackets that encloses all of it, or the call that they belong to. */
    private static String unwrapped(String text) {
        String body = text.strip();
        Matcher call = CALL.matcher(body);
        int open = call.lookingAt() ? call.end() : 0;
        int depth = 0;
        for (int at = open; at < body.length(); at++) {
            depth += step(body.charAt(at));
            if (depth <= 0) {
                return at > open && at == body.length() - 1
                        ? lineEnds(text.substring(0, text.indexOf(body.charAt(0)))) + body.substring(open + 1, at)
                        : text;
            }
        }
        return text;
    }

    private static int step(char c) {
        return OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
    }

    private static String lineEnds(String text) {
        return text.replaceAll("[^\n]++", "");
    }
}
