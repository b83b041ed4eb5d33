package offprint.app.input.files;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import offprint.app.wording.Words;

/**
 * Which of a workbook's styles show a number as a date or a time. A spreadsheet turns a typed 1/3 into a date, and
 * that must not be read as the 45,000 or so that it keeps.
 */
record DateStyles(BitSet styles, boolean from1904) {
    private static final int MOST_FORMATS = 65_536;
    private static final int LAST_DAY = 2_958_465;
    private static final int SECONDS_IN_A_DAY = 86_400;
    private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\[\\]]*+\\]|[\\\\_*].");
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[ymdhs]");
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    static DateStyles read(Archive archive, String part, boolean from1904) throws IOException {
        Map<String, Boolean> own = new HashMap<>();
        BitSet styles = new BitSet();
        int style = -1;
        try (XmlPart xml = archive.open(part)) {
            while (xml.next() && !xml.closes("cellXfs")) {
                if (xml.opens("numFmt") && own.size() < MOST_FORMATS) {
                    String code = LITERAL.matcher(xml.attribute("formatCode")).replaceAll("");
                    own.put(
                            Words.shorten(xml.attribute("numFmtId"), 10),
                            DATE_LETTER.matcher(code).find());
                } else if (xml.opens("cellXfs")) {
                    style = 0;
                } else if (xml.opens("xf") && style >= 0) {
                    String format = xml.attribute("numFmtId");
                    styles.set(
                            style++,
                            own.getOrDefault(format, BUILT_IN.matcher(format).matches()));
                }
            }
        }
        return new DateStyles(styles, from1904);
    }

    /** The number as a date and time, if that is how this style shows it. */
    Optional<String> show(double days, int style) {
        if (!styles.get(style) || days < 0 || days > LAST_DAY) {
            return Optional.empty();
        }
        LocalDateTime origin = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
        return Optional.of(ISO.format(origin.plusSeconds(Math.round(days * SECONDS_IN_A_DAY))));
    }
}
