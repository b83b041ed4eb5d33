package offprint.app.input.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.Reading;
import offprint.app.wording.Words;
import org.mozilla.universalchardet.UniversalDetector;

/** Works out how a text file is encoded. Only Unicode can be known; anything else is a guess, and gets a note. */
final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 2000;
    private static final int DETECTOR_SAMPLE = 100_000;
    private static final Pattern FOREIGN_WORD = Pattern.compile("[A-Za-z]{0,12}+[^\\p{ASCII}]\\p{L}{0,12}+");

    private Encodings() {}

    static Reading<String> decode(byte[] bytes) {
        Reading<String> read = wide(bytes)
                .map(charset -> Reading.of(new String(bytes, charset)))
                .orElseGet(() -> narrow(bytes));
        FileKinds.requireText(read.value());
        return read;
    }

    private static Optional<Charset> wide(byte[] bytes) {
        int start = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
        if (bytes.length >= 4 && (start == 0xFFFE0000 || start == 0xFEFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start >>> 16 == 0xFEFF || start >>> 16 == 0xFFFE) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Unmarked, it gives itself away: digits, commas and line ends all have a zero in the same half.
        return Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .filter(charset -> {
                    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset);
                    return 4 * sample.chars().filter(c -> c >= '\t' && c <= '~').count() > sample.length();
                })
                .findFirst();
    }

    private static Reading<String> narrow(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long faults = text.chars().filter(c -> c == '\uFFFD').count();
        if (faults == 0) {
            return Reading.of(text);
        }
        if (text.chars().filter(c -> c > 127).count() >= 2 * faults) {
            return mended(bytes);
        }
        Charset charset = hasForeignScript(bytes) ? detected(bytes) : WINDOWS;
        String guessed = new String(bytes, charset);
        return Reading.of(guessed)
                .noting(List.of("The file is not in Unicode, and was read as "
                        + (charset.equals(WINDOWS) ? "Western European" : charset.name()) + ". If "
                        + Words.quote(foreignWord(guessed)) + " looks wrong, save the file as UTF-8."));
    }

    /** One stray byte should not garble every other accent in the file. */
    private static Reading<String> mended(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            strays++;
        }
        String note = "The file is UTF-8 apart from " + Words.count(strays, "byte")
                + ", read as Western European. If a name looks wrong, save the file again as UTF-8.";
        return new Reading<>(out.flip().toString(), "", strays == 0 ? List.of() : List.of(note));
    }

    /** Western words have accents here and there. Other scripts have no plain letter between them. */
    private static boolean hasForeignScript(byte[] bytes) {
        return IntStream.range(2, bytes.length).anyMatch(i -> bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0);
    }

    private static Charset detected(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, DETECTOR_SAMPLE));
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset ->
                        !charset.name().startsWith("UTF") && !charset.name().equals("US-ASCII"))
                .orElse(WINDOWS);
    }

    /** The first word that the guess has a bearing on. */
    private static String foreignWord(String text) {
        Matcher word = FOREIGN_WORD.matcher(text);
        return word.find() ? word.group() : "a name";
    }
}
