package offprint.app.web.http;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offprint.app.content.Renderer;
import offprint.app.lesson.Control;
import offprint.app.lesson.Field;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Plot;
import offprint.app.questions.Askable;
import offprint.app.questions.Asking;
import offprint.app.questions.Marking;
import offprint.app.questions.Scene;
import offprint.app.questions.Variant;
import offprint.app.run.Setup;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/**
 * The boxes that a question is answered in, and its figure, as the templates in {@code practice/answers} need them.
 *
 * @param id tells its elements from those of other questions on the page
 * @param answers what is in the boxes
 * @param errors why an answer could not be read, by the name of its box
 * @param marks whether each move of a drill so far was right
 * @param moves how many a drill has, or 0
 * @param solution empty until it may be shown
 */
public record AnswerForm(
        String id,
        Renderer renderer,
        boolean richOptions,
        Asking asking,
        List<String> answers,
        Map<String, String> errors,
        List<Boolean> marks,
        int moves,
        List<String> solution,
        List<Box> boxes,
        @Nullable Scene scene) {
    private static final Pattern NUMBERED = Pattern.compile("answer-(\\d{1,3})");

    /** A field that a build lets the student edit. */
    public record Box(Field<?> field, String text) {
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

    /** The marking is null if no answer has been marked. */
    public static AnswerForm of(
            String id, Askable question, List<String> answers, @Nullable Marking marking, Map<String, String> errors) {
        Marking.Ending ending = marking == null ? null : marking.ending();
        Asking asking = marking != null && question instanceof Variant variant && variant.moves() > 0
                ? Objects.requireNonNullElseGet(marking.next(), () -> Asking.choice(variant.prompt(), List.of()))
                : question.asking();
        return new AnswerForm(
                id,
                question.renderer(),
                question.hasRichOptions(),
                asking,
                answers,
                errors,
                marking == null ? List.of() : marking.moves(),
                question.moves(),
                ending == null ? List.of() : ending.solution(),
                question instanceof Variant variant ? boxes(variant, answers) : List.of(),
                question.scene(marking == null ? 0 : answers.size()).orElse(null));
    }

    /** A form numbers its answers, as {@code answer-1}. A set's unticked boxes leave gaps. */
    public static List<String> answersIn(Map<String, String> values) {
        Map<Integer, String> answers = new TreeMap<>();
        values.forEach((name, text) -> {
            Matcher numbered = NUMBERED.matcher(name);
            if (numbered.matches()) {
                answers.put(Integer.parseInt(numbered.group(1)), text);
            }
        });
        return List.copyOf(answers.values());
    }

    private static List<Box> boxes(Variant variant, List<String> answers) {
        Setup start = variant.setup();
        List<Box> boxes = new ArrayList<>();
        for (String name : variant.question().edit()) {
            String text = boxes.size() < answers.size()
                    ? answers.get(boxes.size())
                    : start.texts().getOrDefault(name, "");
            boxes.add(new Box(start.entry().field(name), text));
        }
        return boxes;
    }

    public String prompt() {
        return renderer.blocks(asking.prompt());
    }

    public String label(String option) {
        return richOptions ? renderer.inline(option) : HtmlEscape.escapeHtml5Xml(option);
    }

    /** What is in the box with this number, counting from 1. */
    public String typed(int number) {
        return number <= answers.size() ? answers.get(number - 1) : "";
    }

    /** A drill's moves so far, which its form sends again. */
    public List<String> made() {
        return answers.subList(0, marks.size());
    }

    public int rightMoves() {
        return Collections.frequency(marks, true);
    }

    /** Errors that belong to no box of a build, or to the one answer of any other question. */
    public String error() {
        return errors.entrySet().stream()
                .filter(error ->
                        boxes.stream().noneMatch(box -> box.field().name().equals(error.getKey())))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(" "));
    }

    /** The scene's figure, under an id of its own. */
    public @Nullable Figure figure() {
        if (scene == null) {
            return null;
        }
        Figure drawn = scene.figure();
        return new Figure(drawn.id() + "-" + id, drawn.title(), drawn.caption(), drawn.picture(), drawn.data());
    }

    public String plot() {
        return scene != null && scene.figure().picture() instanceof Plot plot ? PlotJson.of(plot) : "";
    }

    public String taps() {
        return Views.inert(scene == null ? List.of() : scene.taps());
    }
}
