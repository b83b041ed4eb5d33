package offprint.app.lesson;

import java.util.Map;
import java.util.function.Supplier;

/**
 * A button that opens a lesson with inputs made from this run. They are made, and stored, only when it is pressed.
 *
 * @param slug the lesson to open. Its other fields take their defaults; if it is this lesson, they stay as they are
 */
public record Handoff(String slug, String label, Supplier<Map<String, String>> inputs) {}
