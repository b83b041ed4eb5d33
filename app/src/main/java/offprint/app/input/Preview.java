package offprint.app.input;

import java.util.List;
import offprint.app.wording.Words;

/**
 * The first rows of a table as they were read, and what each column was taken for. The form shows it with a menu over
 * each column.
 *
 * @param uses what a column can be for
 * @param columns all that are used, and the first of the rest
 * @param lines the line of each row shown
 * @param rows how many there are in all
 * @param header where the headings are, as the columns field would say it
 * @param headers where else they could be
 * @param headerChosen whether the reader has said where they are
 * @param editable false if too many columns are used for each to have its menu
 */
public record Preview(
        List<Use> uses,
        List<Column> columns,
        List<Integer> lines,
        int rows,
        String header,
        List<String> headers,
        boolean headerChosen,
        boolean editable) {
    /** Such as "4 of 17 rows, 3 columns". */
    public String extent() {
        return (lines.size() < rows ? lines.size() + " of " : "") + Words.count(rows, "row") + ", "
                + Words.count(columns.size(), "column");
    }

    /**
     * One entry of a column's menu.
     *
     * @param key its name in the columns field
     * @param single whether only one column can have it
     * @param bare whether the columns field lists its columns with no key
     * @param guessed whether it is still guessed when the columns field does not mention it
     */
    public record Use(String key, String label, boolean single, boolean bare, boolean guessed) {}

    /**
     * One column.
     *
     * @param number its place, counting from 1
     * @param use the key of what it is for, or empty
     */
    public record Column(int number, String heading, String use, String useLabel, List<String> cells) {}
}
