package offprint.app.classroom;

import java.security.SecureRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;

/** Random names, in letters and digits that are hard to mistake for one another from the back of a hall. */
public final class Tokens {
    private static final String ALPHABET = "23456789abcdefghjkmnpqrstuvwxyz";
    private static final int ID_LENGTH = 8;
    private static final int SECRET_LENGTH = 26;
    private static final int CODE_LENGTH = 16;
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
    public static String id() {
        return random(ID_LENGTH);
    }

    public static boolean isId(String text) {
        return is(text, ID_LENGTH);
    }

    /** 79 bits, for a student, who may have to type it. */
    public static String code() {
        return random(CODE_LENGTH);
    }

    /** A code that whoever knows this secret text can make again, so that it need not be stored. */
    public static String codeFrom(String secret) {
        byte[] hash = DigestUtils.sha256(secret);
        return IntStream.range(0, CODE_LENGTH)
                .mapToObj(i -> String.valueOf(ALPHABET.charAt(Byte.toUnsignedInt(hash[i]) % ALPHABET.length())))
                .collect(Collectors.joining());
    }

    /** For a variant that nobody can foresee. */
    public static long seed() {
        return RANDOM.nextLong();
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
