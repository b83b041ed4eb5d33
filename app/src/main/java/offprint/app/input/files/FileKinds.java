package offprint.app.input.files;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import offprint.app.input.InputException;

/** Tells the files that cannot be read by how they start, and says what to send instead. */
public final class FileKinds {
    static final String NOT_TEXT = "This is not text; export it as CSV or JCAMP-DX.";

    private static final int HEAD = 400;
    private static final Pattern BINARY =
            Pattern.compile("%PDF-|%!PS|\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|\\x1F\\x8B");
    private static final Pattern OLD_OFFICE = Pattern.compile("\\xD0\\xCF\\x11\\xE0");
    private static final Pattern MARKED_UP =
            Pattern.compile("(?i)(?:\\xEF\\xBB\\xBF)?\\s*+(?:\\{\\\\rtf|<\\?xml|<!doctype|<html|<svg|<table)");

    private FileKinds() {}

    public static boolean isZip(byte[] bytes) {
        return head(bytes).startsWith("PK\3\4") || head(bytes).startsWith("PK\5\6");
    }

    static void refuseKnownBinary(byte[] bytes) {
        String head = head(bytes);
        if (BINARY.matcher(head).lookingAt()) {
            throw new InputException(NOT_TEXT);
        }
        if (OLD_OFFICE.matcher(head).lookingAt()) {
            throw new InputException(
                    "This is not text, but an old Office file such as .xls, or one with a password. Save it as CSV, or as .xlsx with no password.");
        }
        if (MARKED_UP.matcher(head).lookingAt()) {
            throw new InputException(
                    "This is not text, but a web page, XML or rich text. Save it as CSV or plain text, or copy the data and paste it here.");
        }
    }

    /** Text has a stray control character at most, and perhaps zeros that pad its end. */
    static void requireText(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\0') {
            end--;
        }
        long controls = text.chars()
                .limit(end)
                .filter(c -> c < '\t' || (c > '\r' && c < ' ' && c != '\u001A' && c != '\u001B'))
                .count();
        if ((end == 0 && !text.isEmpty()) || (controls > 1 && controls * 100 > end)) {
            throw new InputException(NOT_TEXT);
        }
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
    }
}
