package offprint.algorithms.formula;

import java.util.ArrayList;
import java.util.List;

/** The tokens that the parser has yet to read. */
final class Tokens {
    private final List<Token> all;
    private int at;

    Tokens(List<Token> tokens) {
        all = new ArrayList<>(tokens);
    }

    Token next() {
        return ahead(0);
    }

    /** Past the end, this is the token of the kind END. */
    Token ahead(int places) {
        return all.get(Math.min(at + places, all.size() - 1));
    }

    Token take() {
        Token token = next();
        at = Math.min(at + 1, all.size() - 1);
        return token;
    }

    boolean skip(String sign) {
        boolean found = next().is(sign);
        at += found ? 1 : 0;
        return found;
    }

    /** Whether the last token to be taken was this sign. */
    boolean follows(String sign) {
        return at > 0 && all.get(at - 1).is(sign);
    }

    /** Puts several tokens of the same kind in the place of the next. */
    void splitNext(List<String> texts) {
        Token whole = all.remove(at);
        all.addAll(
                at,
                texts.stream()
                        .map(text -> new Token(whole.kind(), text, whole.position()))
                        .toList());
    }

    /** Takes the sign that ends what this token opened. */
    void close(Token open, String sign) {
        if (!skip(sign)) {
            throw next().kind() == Token.Kind.END
                    ? open.refuse("This bracket is never closed. Add a " + sign + ".")
                    : unexpected(next());
        }
    }

    static FormulaException unexpected(Token token) {
        if (token.kind() == Token.Kind.NUMBER) {
            return token.refuse("An operator is missing before this number. Add * or ^.");
        }
        return token.refuse(
                switch (token.text()) {
                    case ")" -> "This bracket was never opened. Remove it, or add a ( before.";
                    case "," -> "A comma only separates the arguments of a function. Write decimals with a point.";
                    case "=" -> "A formula has no equals sign, unless it starts like f(x) =. Give only the function.";
                    default -> "“" + token.text() + "” has no meaning in a formula. Use + - * / ^ and brackets.";
                });
    }
}
