package offprint.app.lesson.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * One tab of a result.
 *
 * @param id names its downloads
 * @param title a word or two, for the tab
 * @param caption the finding, then how to read the marks; it must be true of this run. If it does not mention a
 *     plot's logarithmic scale, a sentence is added
 * @param data the numbers behind the picture, in full
 * @param emblem whether it stands for the lesson in the catalogue, in place of the first figure
 * @param meanwhile the caption before the last step: how to read the marks and what to move, with nothing of the ending
 */
public record Figure(
        String id,
        String title,
        String caption,
        Picture picture,
        Table data,
        boolean emblem,
        String meanwhile,
        List<Handle> handles) {
    public Figure {
        caption = withScale(caption, picture);
        meanwhile = meanwhile.isEmpty() ? "" : withScale(meanwhile, picture);
    }

    public Figure(String id, String title, String caption, Picture picture, Table data, boolean emblem) {
        this(id, title, caption, picture, data, emblem, "", picture instanceof Plot plot ? plot.handles() : List.of());
    }

    public Figure(String id, String title, String caption, Picture picture, Table data) {
        this(id, title, caption, picture, data, false);
    }

    public Figure asEmblem() {
        return new Figure(id, title, caption, picture, data, true, meanwhile, handles);
    }

    public Figure whilePlaying(String earlyCaption) {
        return new Figure(id, title, caption, picture, data, emblem, earlyCaption, handles);
    }

    /** For a caption that gives nothing away, and so suits every step. */
    public Figure throughout() {
        return whilePlaying(caption);
    }

    public Figure withHandles(List<Handle> more) {
        List<Handle> all = Stream.concat(handles.stream(), more.stream()).toList();
        return new Figure(id, title, caption, picture, data, emblem, meanwhile, all);
    }

    private static String withScale(String text, Picture picture) {
        return picture instanceof Plot plot && !text.contains("logarithmic") ? text + plot.scaleNote() : text;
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
