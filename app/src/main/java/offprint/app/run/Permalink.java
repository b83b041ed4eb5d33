package offprint.app.run;

import java.util.Map;

/**
 * The address of a run.
 *
 * @param refs by field name, the ids of the values that were too long to spell out
 */
public record Permalink(String path, String query, Map<String, String> refs) {
    /** The path and query together. */
    public String address() {
        return path + "?" + query;
    }

    /** The address of something that belongs to this run, such as a download. */
    public String below(String subPath) {
        return path + "/" + subPath + "?" + query;
    }
}
