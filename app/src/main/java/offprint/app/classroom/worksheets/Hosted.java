package offprint.app.classroom.worksheets;

import offprint.app.classroom.Tokens;

/** A worksheet, and the key that proves its holder to be the host. */
public record Hosted(Sheet sheet, String key) {
    /** The private host link. */
    public String link() {
        return sheet.path() + "/host/" + key;
    }

    /** What the host's forms carry, so that no other site can post one. It opens nothing alone, so it can be on a projected page. */
    public String token() {
        return Tokens.codeFrom(key + " form");
    }

    /** A listed student's code comes from the host's key, so the host can have the links again although they are not stored. */
    public String codeOf(String studentId) {
        return Tokens.codeFrom(key + " student " + studentId);
    }
}
