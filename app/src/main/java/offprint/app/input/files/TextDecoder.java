package offprint.app.input.files;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.Reading;

/** The one step from an uploaded file to text, and from any text to its canonical form. */
public final class TextDecoder {
    /** Unicode's own limit for a stream. Composing a longer run of accents takes quadratic time. */
    private static final int MOST_ACCENTS = 30;

    private static final String INVISIBLE = "\0\u001A\u00AD\u200B\u200E\u200F\u202A\u202C\u202D\u2060\uFEFF";
    private static final String LINE_ENDS = "\r\u0085\u2028\u2029";
    private static final int FULL_WIDTH = '０' - '0';
    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]{0,20}+m");
    private static final Pattern FENCE = Pattern.compile("\\h*+(?:`{3,}+|~{3,}+)\\h*+[\\w-]*+\\h*+");

    private TextDecoder() {}

    /** The canonical text of a text file or of a workbook's first sheet, with a note on anything that was guessed. */
    public static Reading<String> decode(byte[] bytes) {
        FileKinds.refuseKnownBinary(bytes);
        Reading<String> read = FileKinds.isZip(bytes) ? Workbook.read(bytes) : Encodings.decode(bytes);
        return read.map(TextDecoder::canonical);
    }

    /**
     * No invisible marks, {@code \n} line ends, composed accents, plain digits, no Markdown fence, and no blank space at
     * the end of a line or of the whole. Every line keeps its number. Non-breaking spaces stay, unless they are all there is.
     */
    public static String canonical(String text) {
        String plain = Normalizer.normalize(plain(COLOUR_CODE.matcher(text).replaceAll("")), Normalizer.Form.NFC);
        StringBuilder lines = new StringBuilder(plain.length() + 1);
        Matcher fence = FENCE.matcher("");
        plain.lines()
                .map(String::stripTrailing)
                .forEach(line ->
                        lines.append(fence.reset(line).matches() ? "" : line).append('\n'));
        boolean blank = lines.chars().allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
        return blank ? "" : lines.toString().stripTrailing();
    }

    private static String plain(String text) {
        if (text.chars().allMatch(c -> c <= '~' && (c >= ' ' || c == '\n' || c == '\r' || c == '\t'))) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        int accents = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if (INVISIBLE.indexOf(c) < 0 && !text.startsWith("\r\n", at)) {
                accents = isAccent(c) ? accents + 1 : 0;
                if (accents <= MOST_ACCENTS) {
                    plain.appendCodePoint(usualForm(c, text, at));
                }
            }
        }
        return plain.toString();
    }

    /** A full-width point or sign is part of a number only before a digit. */
    private static int usualForm(int c, String text, int at) {
        boolean beforeDigit = at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
        if ((c >= '０' && c <= '９') || (beforeDigit && "．＋－".indexOf(c) >= 0)) {
            return c - FULL_WIDTH;
        }
        return LINE_ENDS.indexOf(c) >= 0 ? '\n' : c;
    }

    private static boolean isAccent(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
