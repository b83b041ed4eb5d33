package offprint.app.content;

import java.util.Map;

/**
 * A run that the prose links to as {@code run:id}: a preset with something changed.
 *
 * @param shows result keys, and the values that the prose claims for them; a test checks each
 */
public record Example(String id, String preset, Map<String, String> inputs, Map<String, String> shows) {}
