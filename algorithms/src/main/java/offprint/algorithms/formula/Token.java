package offprint.algorithms.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number, a name or a sign, in its plain spelling, and where it starts in the text. */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        END
    }

    static final Pattern NAME = Pattern.compile("[\\p{L}&&[^π]][\\p{L}\\d_₀-₉&&[^π]]*+");

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+−-]?\\d++)?");
    private static final Pattern RAISED = Pattern.compile("⁻?[⁰¹²³⁴-⁹]++");
    private static final Pattern ANY =
            Pattern.compile("(" + NUMBER + ")|(" + NAME + ")|(" + RAISED + ")|(\\*\\*|[^\\s\\h])");
    private static final Map<String, String> SPELLINGS =
            Map.of("**", "^", "×", "*", "·", "*", "⋅", "*", "÷", "/", "−", "-", "–", "-", "[", "(", "]", ")");

    /** A raised number becomes ^ and the number, so x² is x^2. */
    static List<Token> all(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher found = ANY.matcher(text);
        while (found.find()) {
            if (found.group(3) != null) {
                tokens.add(new Token(Kind.SIGN, "^", found.start()));
            }
            Kind kind = found.group(2) != null || found.group().equals("π")
                    ? Kind.NAME
                    : found.group(4) != null ? Kind.SIGN : Kind.NUMBER;
            tokens.add(new Token(
                    kind,
                    kind == Kind.SIGN ? SPELLINGS.getOrDefault(found.group(), found.group()) : plain(found.group()),
                    found.start()));
        }
        tokens.add(new Token(Kind.END, "", text.length()));
        return tokens;
    }

    /** Raised and lowered digits come down to the line. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace("π", "pi");
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    FormulaException refuse(String message) {
        return new FormulaException(position, message);
    }
}
