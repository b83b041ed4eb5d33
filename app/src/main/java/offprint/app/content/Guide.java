package offprint.app.content;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the site says about itself, as HTML.
 *
 * @param welcome for the home page: where to start
 * @param text for instructors
 */
public record Guide(String welcome, String text, List<Course> courses) {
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
        Markdown markdown = new Markdown(UnaryOperator.identity());
        return new Guide(
                markdown.inline(Resources.text("content/welcome.md")),
                markdown.blocks(Resources.text("content/instructors/guide.md")),
                List.of(Resources.yaml("content/instructors/courses.yaml", Course[].class)));
    }
}
