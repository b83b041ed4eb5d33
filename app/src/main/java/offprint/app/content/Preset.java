package offprint.app.content;

import java.util.List;
import java.util.Map;

/**
 * A named set of inputs. Once released, its id and inputs never change, because links depend on them.
 *
 * @param files inputs that are whole files of {@code content/data}
 * @param shows result keys, and the values that the prose claims for them; a test checks each
 * @param printed what the publication printed for these inputs, if anything
 */
public record Preset(
        String id,
        String title,
        Map<String, String> inputs,
        Map<String, String> files,
        Map<String, String> shows,
        List<Printed> printed) {}
