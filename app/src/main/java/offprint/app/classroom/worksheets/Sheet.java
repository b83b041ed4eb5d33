package offprint.app.classroom.worksheets;

import offprint.app.run.Failure;
import offprint.app.store.Terms;

/** A stored worksheet as it stands. */
public record Sheet(String id, long revision, Terms terms, Worksheet worksheet) {
    public String path() {
        return pathOf(id);
    }

    public static String pathOf(String id) {
        return "/worksheets/" + id;
    }

    public String title() {
        return worksheet.title();
    }

    public Item item(String itemId) {
        return worksheet
                .item(itemId)
                .orElseThrow(() -> new Failure(
                        Failure.Kind.NOT_FOUND, "This worksheet has no such item. Its host may have removed it."));
    }
}
