package offprint.app.classroom.worksheets;

import java.text.Normalizer;

/** Tidies what was typed, so that it can be stored, compared and shown. */
final class Typed {
    private Typed() {}

    /** With plain line breaks, and no other control character but tabs. */
    static String text(String typed) {
        return typed.replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]", "")
                .strip();
    }

    /** With one space for each run of white space. */
    static String line(String typed) {
        return Normalizer.normalize(text(typed), Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}\\uFEFF\\u200B]++", " ")
                .strip();
    }
}
