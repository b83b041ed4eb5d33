package offprint.app.content;

import java.util.List;

/**
 * Figures from one place in a publication.
 *
 * @param source a short name for the badge, such as "the 1968 printout"
 * @param where the table, run or page
 * @param tolerance what counts as agreeing, in a sentence for the reader
 */
public record Printed(String source, String where, String tolerance, List<Value> figures) {
    /**
     * One printed figure. Unless it has a tolerance, ours must round to it.
     *
     * @param key a dotted path into the result, such as {@code bands.0.centre}
     * @param value as printed, with all its digits
     * @param within an absolute tolerance, or 0
     * @param percent a relative tolerance, or 0
     * @param differs why ours is known to differ, or empty
     */
    public record Value(String label, String key, String value, double within, double percent, String differs) {}
}
