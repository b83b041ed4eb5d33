package offprint.app.input;

/**
 * A button beside a refusal, which sets one field to put it right. The refusal must also say how in words.
 *
 * @param field the name of that field
 */
public record Mend(String label, String field, String text) {
    /** Stands for the columns field of whichever table was refused, since a reader does not know its name. */
    public static final String COLUMNS = "";

    public static Mend columns(String label, String choice) {
        return new Mend(label, COLUMNS, choice);
    }
}
