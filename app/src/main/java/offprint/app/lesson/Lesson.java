package offprint.app.lesson;

import java.util.List;

/**
 * One lesson, declared once. Its fields give the form, the address, the API and the validation; its outcome gives
 * everything that a reader sees. Annotate the class {@code @AutoService(Lesson.class)} and the site finds it.
 */
public interface Lesson {
    /** The name in addresses, and of the lesson's content folder. It never changes. */
    String slug();

    /** In the order of the form. */
    List<Field<?>> fields();

    /** The record that the API returns, from which its documentation is made. */
    Class<? extends Record> resultType();

    /** Called only when every field is valid. The same inputs must always give the same outcome. */
    Outcome run(Inputs inputs);

    /**
     * The moves of the drill with this question id, taken from the algorithm's real trace on inputs that the question drew.
     * If they would make a poor drill, as with a tie, give no moves and they are drawn again.
     */
    default List<Move> drill(String question, Inputs inputs) {
        throw new IllegalStateException(slug() + " has no drill called " + question);
    }

    /** What to reduce when a run misses its deadline. */
    default String adviceWhenSlow() {
        return "Try it with less data.";
    }
}
