package offprint.app.lesson.figure;

/**
 * One tab of a result.
 *
 * @param id names its downloads
 * @param title a word or two, for the tab
 * @param caption the finding, then how to read the marks; it must be true of this run. If it does not mention a
 *     plot's logarithmic scale, a sentence is added
 * @param data the numbers behind the picture, in full
 * @param emblem whether it stands for the lesson in the catalogue, in place of the first figure
 */
public record Figure(String id, String title, String caption, Picture picture, Table data, boolean emblem) {
    public Figure {
        if (picture instanceof Plot plot && !caption.contains("logarithmic")) {
            caption += plot.scaleNote();
        }
    }

    public Figure(String id, String title, String caption, Picture picture, Table data) {
        this(id, title, caption, picture, data, false);
    }

    public Figure asEmblem() {
        return new Figure(id, title, caption, picture, data, true);
    }

    public static Figure of(String id, String title, String caption, Table table) {
        return new Figure(id, title, caption, table, table);
    }

    public static Figure of(String id, String title, String caption, Printout printout) {
        return new Figure(
                id,
                title,
                caption,
                printout,
                Table.of(printout.text().lines().toList())
                        .text("Line", line -> line)
                        .build());
    }
}
