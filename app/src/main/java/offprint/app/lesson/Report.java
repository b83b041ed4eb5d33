package offprint.app.lesson;

import java.util.List;
import offprint.app.lesson.figure.Figure;

/**
 * What a reader sees of a run.
 *
 * @param sentence the finding, true of these inputs
 * @param headlines up to four numbers
 * @param figures the first leads, and unless another is the emblem becomes the thumbnail; there may be none if nothing was computed
 * @param steps a sentence for each position of the player. The last shows the finished run
 * @param handoffs the ways to carry this run's output into another run
 */
public record Report(
        String sentence, List<Headline> headlines, List<Figure> figures, List<String> steps, List<Handoff> handoffs) {

    public Report(String sentence, List<Headline> headlines, List<Figure> figures, List<String> steps) {
        this(sentence, headlines, figures, steps, List.of());
    }
}
