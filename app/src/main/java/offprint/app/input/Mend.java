package offprint.app.input;

/**
 * A button beside a refusal, which sets one field to put it right. The refusal must also say how in words.
 *
 * @param field the name of that field
 * @param lesson if not empty, the button opens this other lesson instead, with the refused text in its field of that name
 */
public record Mend(String label, String field, String text, String lesson) {
    /** Stands for the columns field of whichever table was refused, since a reader does not know its name. */
    public static final String COLUMNS = "";

    public Mend(String label, String field, String text) {
        this(label, field, text, "");
    }

    public static Mend elsewhere(String label, String lesson, String field) {
        return new Mend(label, field, "", lesson);
    }

    public static Mend columns(String label, String choice) {
        return new Mend(label, COLUMNS, choice);
    }
}
