package offprint.app.input;

/** What no reader goes past, whatever it reads. Most readers have tighter limits of their own. */
public final class Limits {
    /** Bytes in a request, as sent or as decoded, and so in any one text. */
    public static final int MOST_BYTES = 5_000_000;

    /** Lines with something on them, and rows of a sheet. */
    public static final int MOST_LINES = 100_000;

    /** Characters on a line, or in a field of one line. */
    public static final int LONGEST_LINE = 100_000;

    /** Columns of a table, not counting empty ones at its right. */
    public static final int MOST_COLUMNS = 2000;

    /** Bytes that are unpacked from a workbook: its first sheet, its texts and its styles. */
    public static final int MOST_UNPACKED_BYTES = 25_000_000;

    /** Characters in the first sheet of a workbook, and again in the texts that its sheets share. */
    public static final int MOST_SHEET_CHARACTERS = 5_000_000;

    /** Files inside a workbook. */
    public static final int MOST_WORKBOOK_PARTS = 2000;

    private Limits() {}
}
