package offprint.app.input;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The one step from an uploaded file to text, and from any text to its canonical form. */
public final class TextDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 2000;

    private TextDecoder() {}

    /** Reads UTF-8, UTF-16 with or without its mark, and failing those Windows-1252, with a note that it was a guess. */
    public static Reading<String> decode(byte[] bytes) {
        Charset charset = utf16(bytes).orElseGet(() -> isMostlyUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS);
        String text = new String(bytes, charset);
        if (looksBinary(text)) {
            throw new InputException("This file is not text. Export it as CSV, or as JCAMP-DX if it is a spectrum.");
        }
        String guess =
                "The file is not in Unicode, and was read as Western European. If a name looks wrong, save it as UTF-8.";
        return new Reading<>(canonical(text), "", charset.equals(WINDOWS) ? List.of(guess) : List.of());
    }

    /**
     * No byte-order mark, {@code \n} line ends, composed accents, and no blank space at the end of a line or of the whole.
     */
    public static String canonical(String text) {
        String unmarked = text.replace("\uFEFF", "").replace("\u001A", "").replace("\0", "");
        return Normalizer.normalize(unmarked, Normalizer.Form.NFC)
                .lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    private static Optional<Charset> utf16(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        int mark = ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Unmarked, it gives itself away: digits, commas and line ends all have a zero in the same half.
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 8 < sampled) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** One stray byte should not garble every other accent in the file. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8)
                        .chars()
                        .filter(c -> c > 127)
                        .map(c -> c == '\uFFFD' ? -1 : 1)
                        .sum()
                >= 0;
    }

    private static boolean looksBinary(String text) {
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(c -> c < '\t' || (c > '\r' && c < ' ' && c != '\u001A'))
                .count();
        return text.startsWith("%PDF-") || controls * 100 > Math.min(text.length(), SAMPLE);
    }
}
