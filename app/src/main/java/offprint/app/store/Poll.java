package offprint.app.store;

import java.util.List;

/**
 * A live election as it stands.
 *
 * @param revision rises with every change to the poll or its ballots
 */
public record Poll(String id, Terms terms, boolean open, long revision) {
    /** What its host chose. */
    public record Terms(String question, List<String> candidates, int seats, boolean hidesTally) {}

    public String path() {
        return "/polls/" + id;
    }
}
