package offprint.algorithms.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Splits a formula into tokens. This is where the spellings of Python, MATLAB, R, Wolfram and TeX become one, so that the
 * parser has a single grammar.
 */
final class Lexer {
    static final String NAME = "[\\p{L}&&[^π]][\\p{L}\\d_₀-₉&&[^π]]*+";

    private static final String MODULE = "(?:(?:np|numpy|jnp|[mM]ath|sp|sym|sympy|scipy|torch|tf)\\.|std::)";
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:(?:[eE]|\\*\\^)[+−-]?\\d++)?");
    private static final Pattern RAISED = Pattern.compile("⁻?[⁰¹²³⁴-⁹]++");
    private static final Pattern WORD = Pattern.compile("(" + MODULE + ")?+(" + NAME + "|π)");
    private static final Pattern SIGN = Pattern.compile("\\*\\*|\\.[*/^]|\\\\[{}]|(?s:.)");
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:(?:operatorname|mathrm|mathit|mathbf|vec|text)\\{("
            + NAME + ")\\}|(log)_(?:\\{(10|2)\\}|(10|2))|(sqrt\\[|[a-zA-Z]++))");

    /** White space, and whatever only tells TeX how to set the formula out. */
    private static final Pattern LAYOUT = Pattern.compile(
            "[\\s\\h]++|\\\\[,;:! ]|\\\\(?:q?quad|displaystyle|(?:left|right|[bB]igg?[lr]?)(?![a-z|]))");

    private static final Pattern BAR =
            Pattern.compile("\\\\(?:(left\\||(?:left\\\\)?lvert)|right\\||(?:right\\\\)?rvert)");

    /** The forms [1], [[1]] and (1), and the braces of _{1}. */
    private static final Pattern SUBSCRIPT = Pattern.compile(
            " *+\\[ *+(\\d++) *+\\]|\\[\\[(\\d++)\\]\\]|\\( *+(\\d++) *+\\)|(?<=_)\\{ *+(\\w++) *+\\}|(_\\d++)|(_)\\{(\\w++)\\}");

    private static final Pattern OTHER_SUBSCRIPT = Pattern.compile("\\[(?:-\\d++|\\p{L}|\\d*+:\\d*+)\\]");
    private static final Pattern GREEK = Pattern.compile("(?i)(?:var)?(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta"
            + "|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega)");

    private static final Map<String, String> SPELLINGS = spellings(
            "^ ** .^",
            "* × · ⋅ ∗ .* \\cdot \\times",
            "/ ÷ ⁄ ./ \\div",
            "- − –",
            "( [ { \\{",
            ") ] } \\}",
            "\\frac \\dfrac \\tfrac",
            "\\sqrt",
            "\\sqrt[");

    private final String text;
    private final Heading heading;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String text, Heading heading) {
        this.text = text;
        this.heading = heading;
        at = heading.from();
    }

    /** The tokens that follow the heading, and then one of the kind END. */
    static List<Token> tokens(String text, Heading heading) {
        Lexer lexer = new Lexer(text, heading);
        while (lexer.at < heading.to()) {
            lexer.readOne();
        }
        lexer.add(Token.Kind.END, "", text.length());
        return lexer.tokens;
    }

    /** Raised and lowered digits come down to the line. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace("π", "pi");
    }

    private void readOne() {
        int start = at;
        if (take(BAR, bar -> bar(bar.group(1) != null, start))
                || take(LAYOUT, layout -> {})
                || take(
                        NUMBER,
                        number -> add(Token.Kind.NUMBER, plain(number.group()).replace("*^", "e"), start))
                || take(RAISED, raised -> power(raised.group(), start))
                || take(WORD, word -> word(plain(word.group(2)), word.group(1) != null, start))
                || take(COMMAND, command -> command(command, start))) {
            return;
        }
        take(SIGN, sign -> add(Token.Kind.SIGN, SPELLINGS.getOrDefault(sign.group(), sign.group()), start));
    }

    private void bar(boolean opens, int start) {
        if (opens) {
            add(Token.Kind.NAME, "abs", start);
        }
        add(Token.Kind.SIGN, opens ? "(" : ")", start);
    }

    /** A raised number becomes ^ and the number, so x² is x^2. */
    private void power(String raised, int start) {
        add(Token.Kind.SIGN, "^", start);
        add(Token.Kind.NUMBER, plain(raised), start);
    }

    /** In every programming language, log is the natural logarithm. */
    private void word(String word, boolean inModule, int start) {
        String name = inModule ? word.toLowerCase(Locale.ROOT) : word;
        boolean natural =
                name.equals("log") ? inModule || heading.isCode() : name.equals("Log") && text.startsWith("[", at);
        add(Token.Kind.NAME, natural ? "ln" : withSubscript(name), start);
    }

    private void command(MatchResult command, int start) {
        String name = joinedGroups(command);
        if (SPELLINGS.containsKey(command.group())) {
            add(Token.Kind.SIGN, SPELLINGS.get(command.group()), start);
        } else if (Calls.isKnown(name)) {
            add(Token.Kind.COMMAND, name, start);
        } else if (command.group(1) != null || GREEK.matcher(name).matches()) {
            add(Token.Kind.NAME, withSubscript(name), start);
        } else {
            add(Token.Kind.SIGN, command.group(), start);
        }
    }

    /** A whole number alone in brackets after a name is a subscript, and never a factor. */
    private String withSubscript(String name) {
        if (Calls.isKnown(name) || name.equalsIgnoreCase("pi") || name.equals("e")) {
            return name;
        }
        if (OTHER_SUBSCRIPT.matcher(text).region(at, heading.to()).lookingAt()) {
            throw new FormulaException(
                    at, "A subscript must be a whole number, as in " + name + "[1]. For a product, add a *.");
        }
        StringBuilder whole = new StringBuilder(name);
        take(SUBSCRIPT, subscript -> whole.append(joinedGroups(subscript)));
        return whole.toString();
    }

    /** If the pattern stands next in the text, moves past it and then acts on it. */
    private boolean take(Pattern pattern, Consumer<MatchResult> action) {
        Matcher found = pattern.matcher(text).region(at, heading.to()).useTransparentBounds(true);
        if (!found.lookingAt()) {
            return false;
        }
        at = found.end();
        action.accept(found);
        return true;
    }

    private void add(Token.Kind kind, String spelling, int start) {
        tokens.add(new Token(kind, spelling, start));
    }

    /** The groups that took part in a match, end to end. */
    static String joinedGroups(MatchResult match) {
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
    }

    /** Each family is a plain spelling, and then the others that mean the same. */
    private static Map<String, String> spellings(String... families) {
        Map<String, String> plain = new HashMap<>();
        for (String family : families) {
            List<String> forms = List.of(family.split(" "));
            forms.forEach(form -> plain.put(form, forms.get(0)));
        }
        return Map.copyOf(plain);
    }
}
