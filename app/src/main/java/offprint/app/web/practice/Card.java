package offprint.app.web.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import offprint.app.content.Entry;
import offprint.app.content.Query;
import offprint.app.content.Question;
import offprint.app.lesson.Control;
import offprint.app.lesson.Field;
import offprint.app.lesson.figure.Plot;
import offprint.app.questions.Asking;
import offprint.app.questions.Marking;
import offprint.app.questions.Scene;
import offprint.app.questions.Variant;
import offprint.app.run.Failure;
import offprint.app.run.Setup;
import offprint.app.web.http.PlotJson;
import offprint.app.web.http.Problems;
import offprint.app.web.http.Views;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/**
 * A question and what has been made of it so far, as the templates need them.
 *
 * @param marking null if no answer has been marked
 * @param errors why an answer could not be read, by the name of its box
 * @param moves how many a drill has
 * @param run the address of its run, or empty while that would give the key away
 */
record Card(
        Entry entry,
        Question question,
        Attempt attempt,
        Asking asking,
        @Nullable Marking marking,
        Map<String, String> errors,
        int moves,
        List<Box> boxes,
        @Nullable Scene scene,
        String run) {

    /** A field that a build lets the student edit. */
    record Box(Field<?> field, String text) {
        public List<Control.Option> options() {
            return field.control() instanceof Control.Choice choice ? choice.options() : List.of();
        }

        /** With room for one line more, or 0 for a box of one line. */
        public long rows() {
            return field.control() instanceof Control.Data
                    ? Math.min(12, text.lines().count() + 1)
                    : 0;
        }
    }

    static Card of(Marker.Named named, Variant variant, Attempt attempt) {
        Marking marking = null;
        Map<String, String> errors = Map.of();
        try {
            marking = attempt.offered() || attempt.givesUp() ? attempt.markedBy(variant) : null;
        } catch (Failure unreadable) {
            errors = Problems.byField(unreadable);
        }
        boolean finished = marking != null && marking.isFinished();
        boolean build = named.question().kind() == Question.Kind.BUILD;
        List<String> answers = attempt.givesUp() ? solution(marking) : attempt.answers();
        Setup setup = marking == null ? variant.setup() : variant.setupAfter(answers);
        return new Card(
                named.entry(),
                named.question(),
                attempt,
                asking(variant, marking),
                marking,
                errors,
                variant.moves(),
                boxes(named, variant.setup(), answers),
                variant.scene(marking == null ? 0 : answers.size()).orElse(null),
                finished || build ? address(setup, variant.view()) : "");
    }

    private static Asking asking(Variant variant, @Nullable Marking marking) {
        if (marking == null || variant.moves() == 0) {
            return variant.asking();
        }
        return Objects.requireNonNullElseGet(marking.next(), () -> Asking.choice(variant.prompt(), List.of()));
    }

    private static List<String> solution(@Nullable Marking marking) {
        Marking.Ending ending = marking == null ? null : marking.ending();
        return ending == null ? List.of() : ending.solution();
    }

    private static List<Box> boxes(Marker.Named named, Setup start, List<String> answers) {
        List<Box> boxes = new ArrayList<>();
        for (String name : named.question().edit()) {
            String text = boxes.size() < answers.size()
                    ? answers.get(boxes.size())
                    : start.texts().getOrDefault(name, "");
            boxes.add(new Box(named.entry().field(name), text));
        }
        return boxes;
    }

    /** Spelt out in full, since practice stores nothing. */
    private static String address(Setup setup, String view) {
        Map<String, String> query = new LinkedHashMap<>(Map.of("preset", setup.preset()));
        query.putAll(setup.texts());
        query.entrySet().removeAll(setup.entry().textsOf(setup.preset()).entrySet());
        return setup.entry().path() + "?" + Query.write(query) + (view.isEmpty() ? "" : "#" + view);
    }

    public String path() {
        return entry.pathOf(question);
    }

    public boolean is(String kind) {
        return question.kind().key().equals(kind);
    }

    public boolean isFinished() {
        return marking != null && marking.isFinished();
    }

    public boolean varies() {
        return !question.draw().isEmpty();
    }

    /** Whether an option is a button that answers at once. */
    public boolean answersAtOnce() {
        return is("bet") || is("drill");
    }

    /** An author's choices are Markdown, and any other option is plain text. */
    public String label(String option) {
        return question.choices().isEmpty()
                ? HtmlEscape.escapeHtml5Xml(option)
                : entry.markdown().inline(option);
    }

    public List<String> solution() {
        return solution(marking);
    }

    /** What is in the box with this number, counting from 1. */
    public String typed(int number) {
        return number <= attempt.answers().size() ? attempt.answers().get(number - 1) : "";
    }

    public List<Boolean> marks() {
        return marking == null ? List.of() : marking.moves();
    }

    public int rightMoves() {
        return Collections.frequency(marks(), true);
    }

    /** A drill's moves so far, which its form sends again. */
    public List<String> made() {
        return attempt.answers().subList(0, marks().size());
    }

    public boolean hasReply() {
        return marking != null && (attempt.givesUp() || !attempt.answers().isEmpty());
    }

    public String verdict() {
        boolean right = marking != null && marking.isLatestRight();
        if (attempt.givesUp()) {
            return is("build") ? "One way to do it" : "The answer";
        }
        if (is("drill")) {
            return "Move " + marks().size() + (right ? ": right" : ": not quite");
        }
        return right ? "Right" : is("build") ? "Not yet" : "Not quite";
    }

    /** Errors that belong to no box of a build, or to the one answer of any other question. */
    public String error() {
        return errors.entrySet().stream()
                .filter(error -> !question.edit().contains(error.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(" "));
    }

    public String plot() {
        return scene != null && scene.figure().picture() instanceof Plot plot ? PlotJson.of(plot) : "";
    }

    public String taps() {
        return Views.inert(scene == null ? List.of() : scene.taps());
    }
}
