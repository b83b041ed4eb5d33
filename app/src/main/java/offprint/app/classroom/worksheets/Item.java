package offprint.app.classroom.worksheets;

import java.util.List;
import offprint.app.classroom.Tokens;
import offprint.app.questions.OwnQuestion;
import offprint.app.wording.Words;

/**
 * One part of a worksheet. What does not belong to its kind is empty.
 *
 * @param id stays the same through edits, so that answers and votes follow it
 * @param run the permalink of the run that it shows, if any
 * @param question one of the site's, as "slug/id"
 * @param text Markdown; it is the prompt of an instructor's own question
 * @param hidden whether its run opens with the result hidden
 * @param answer the right choice, or the right number
 * @param within how far out a number may be
 */
public record Item(
        String id,
        Kind kind,
        String run,
        String question,
        String title,
        String text,
        boolean hidden,
        List<String> choices,
        String answer,
        String within,
        String explanation) {

    /** What it asks. */
    public enum Kind {
        NOTHING,
        CHOICE,
        NUMBER,
        /** One of the site's questions. */
        SITE;

        public String key() {
            return Words.key(this);
        }
    }

    /** A run or a question, by its link. */
    public static Item at(String link, String title, String text) {
        return new Item(Tokens.id(), Kind.NOTHING, link, "", title, text, false, List.of(), "", "", "");
    }

    public static Item ofSite(String question) {
        return new Item(Tokens.id(), Kind.SITE, "", question, "", "", false, List.of(), "", "", "");
    }

    public boolean asks() {
        return kind != Kind.NOTHING;
    }

    public boolean isOwnQuestion() {
        return kind == Kind.CHOICE || kind == Kind.NUMBER;
    }

    OwnQuestion ownQuestion() {
        return new OwnQuestion(text, choices, answer, within, explanation);
    }
}
