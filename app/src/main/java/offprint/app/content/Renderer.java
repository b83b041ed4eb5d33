package offprint.app.content;

/** Turns Markdown with maths into HTML. */
public interface Renderer {
    String blocks(String markdown);

    /** One paragraph, without the tags around it. */
    String inline(String markdown);
}
