package offprint.app.content;

import java.util.List;

/** One of the five publications, and everything in it. */
public record Publication(String id, String name, int year, String citation, List<Item> items) {
    /** An algorithm, remark or note, and the slugs of the lessons that cover it. */
    public record Item(String name, String title, String authors, List<String> lessons) {}
}
