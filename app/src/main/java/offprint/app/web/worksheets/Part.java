package offprint.app.web.worksheets;

import java.util.List;
import offprint.app.classroom.worksheets.Item;
import offprint.app.content.UsersMarkdown;
import offprint.app.questions.Askable;
import offprint.app.questions.Marking;
import offprint.app.questions.Variant;
import offprint.app.web.http.AnswerForm;
import org.jspecify.annotations.Nullable;

/**
 * An item as a page shows it.
 *
 * @param form null if it asks nothing
 * @param key null if it asks nothing, or its answer is not to be shown
 */
record Part(
        Item item,
        String title,
        @Nullable AnswerForm form,
        @Nullable Key key) {
    /**
     * A question's answer.
     *
     * @param explanation as HTML
     * @param run the address of the run that it is about, or empty
     */
    record Key(List<String> solution, String explanation, String run) {
        static Key of(Askable question) {
            Marking.Ending ending = question.ending();
            return new Key(
                    ending.solution(),
                    question.renderer().blocks(ending.explanation()),
                    question instanceof Variant variant ? variant.address(ending.solution()) : "");
        }
    }

    Part withoutKey() {
        return new Part(item, title, form, null);
    }

    /** An instructor's own question has its text as its prompt. */
    public String text() {
        return item.isOwnQuestion() ? "" : UsersMarkdown.RENDERER.blocks(item.text());
    }

    /** Its run, with the result hidden if the instructor chose that. */
    public String link() {
        return item.hidden() && isFramed() ? adding(item.run(), "", "_hide=1") : item.run();
    }

    /** A sweep has a page of its own, and no view for a frame. */
    public boolean isFramed() {
        return !item.run().isEmpty() && !item.run().matches("/lessons/[^/?#]++/.*");
    }

    public String frame() {
        return adding(link(), "/embed", "_nopresets=1&_figure=1");
    }

    /** For a projector, which keeps the form, and starts at the first step unless the link names one. */
    public String slide() {
        String address = adding(link(), "/embed", "_nopresets=1");
        return address.matches(".*#.*step=.*") ? address : address + (address.contains("#") ? "&" : "#") + "step=0";
    }

    /** A lesson's address, with more of a path and of a query. */
    public static String adding(String address, String path, String query) {
        String[] halves = address.split("#", 2);
        String[] parts = halves[0].split("\\?", 2);
        return parts[0] + path + "?" + (parts.length > 1 ? parts[1] + "&" : "") + query
                + (halves.length > 1 ? "#" + halves[1] : "");
    }

    /** The run that its answer is about, for a frame. */
    public String keyFrame() {
        return key == null || key.run().isEmpty() ? "" : adding(key.run(), "/embed", "_nopresets=1&_figure=1");
    }
}
