package offprint.app.lesson;

import java.util.List;
import java.util.stream.Stream;
import offprint.app.lesson.figure.Spot;

/**
 * One move of a drill, in which the student makes each of the algorithm's decisions. Its words are Markdown.
 *
 * @param prompt it must be enough without the figure, and give away nothing of this move or a later one
 * @param options what may be chosen, in an order that does not hint at the answer
 * @param right the label of the option that the algorithm took
 * @param figure the id of the figure to show while the student decides, or empty
 * @param step the number of the step to show it at, as an address writes it
 */
public record Move(String prompt, List<Option> options, String right, String figure, String step) {
    /**
     * Something that a student might choose.
     *
     * @param label plain text, short enough for a button
     * @param reply why it is right, or why it is wrong and what is right
     * @param places where it can be tapped on the figure
     * @param word a word or label of the figure that can be tapped too, wherever it stands, or empty
     */
    public record Option(String label, String reply, List<Spot> places, String word) {
        public static Option of(String label, String reply) {
            return new Option(label, reply, List.of(), "");
        }

        /** A place on a plot's axes, where it is marked and labelled, or in a drawing's pixels. */
        public Option at(double x, double y) {
            return new Option(
                    label,
                    reply,
                    Stream.concat(places.stream(), Stream.of(new Spot(x, y))).toList(),
                    word);
        }

        public Option onWord(String text) {
            return new Option(label, reply, places, text);
        }
    }

    public static Move of(String prompt, List<Option> options, String right) {
        return new Move(prompt, List.copyOf(options), right, "", "");
    }

    public Move showing(String figureId, String stepNumber) {
        return new Move(prompt, options, right, figureId, stepNumber);
    }
}
