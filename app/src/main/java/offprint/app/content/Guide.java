package offprint.app.content;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The page for instructors.
 *
 * @param text as HTML
 */
public record Guide(String text, List<Course> courses) {
    /** A ready sequence of runs. */
    public record Course(String id, String title, List<Stop> stops) {}

    /**
     * One run on a course.
     *
     * @param link its permalink
     * @param point what to draw from it
     */
    public record Stop(String title, String link, String point) {}

    public static Guide load() {
        return new Guide(
                new Markdown(UnaryOperator.identity()).blocks(Resources.text("content/instructors/guide.md")),
                List.of(Resources.yaml("content/instructors/courses.yaml", Course[].class)));
    }
}
