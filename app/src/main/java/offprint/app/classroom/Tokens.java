package offprint.app.classroom;

import java.security.SecureRandom;
import java.util.stream.Collectors;

/** Random names, in letters and digits that are hard to mistake for one another from the back of a hall. */
public final class Tokens {
    private static final String ALPHABET = "23456789abcdefghjkmnpqrstuvwxyz";
    private static final int ID_LENGTH = 8;
    private static final int SECRET_LENGTH = 26;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Tokens() {}

    /** 128 bits, for a host's key or a voter's token. */
    public static String secret() {
        return random(SECRET_LENGTH);
    }

    public static boolean isSecret(String text) {
        return is(text, SECRET_LENGTH);
    }

    /** Short enough to type. */
    static String pollId() {
        return random(ID_LENGTH);
    }

    static boolean isPollId(String text) {
        return is(text, ID_LENGTH);
    }

    private static boolean is(String text, int length) {
        return text.length() == length && text.chars().allMatch(c -> ALPHABET.indexOf(c) >= 0);
    }

    private static String random(int length) {
        return RANDOM.ints(length, 0, ALPHABET.length())
                .mapToObj(at -> ALPHABET.substring(at, at + 1))
                .collect(Collectors.joining());
    }
}
