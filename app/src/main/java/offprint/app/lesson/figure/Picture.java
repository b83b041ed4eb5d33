package offprint.app.lesson.figure;

/** What a figure shows. Each kind has a template of its name. */
public sealed interface Picture permits Plot, Drawing, Table, Printout {
    String kind();

    /** Whether the step player changes it. */
    default boolean stepped() {
        return false;
    }
}
