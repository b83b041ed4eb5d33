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
 * @param story the same positions in full
 * @param listings the names of the lesson's listings that ran for these inputs, or empty if all did
 */
public record Report(
        String sentence,
        List<Headline> headlines,
        List<Figure> figures,
        List<String> steps,
        List<Handoff> handoffs,
        List<Step> story,
        List<String> listings) {

    public Report {
        if (!story.isEmpty() && story.get(story.size() - 1).phase()) {
            throw new IllegalArgumentException("the last step shows the finished run, so it cannot be a phase");
        }
    }

    public Report(
            String sentence,
            List<Headline> headlines,
            List<Figure> figures,
            List<String> steps,
            List<Handoff> handoffs) {
        this(
                sentence,
                headlines,
                figures,
                steps,
                handoffs,
                steps.stream().map(Step::of).toList(),
                List.of());
    }

    public Report(String sentence, List<Headline> headlines, List<Figure> figures, List<String> steps) {
        this(sentence, headlines, figures, steps, List.of());
    }

    /** A report whose steps can have phases and name lines of Java. */
    public static Report of(String sentence, List<Headline> headlines, List<Figure> figures, List<Step> story) {
        List<String> steps = story.stream().map(Step::sentence).toList();
        return new Report(sentence, headlines, figures, steps, List.of(), List.copyOf(story), List.of());
    }

    public Report handingOff(List<Handoff> ways) {
        return new Report(sentence, headlines, figures, steps, ways, story, listings);
    }

    /** Shows only these listings, each named as {@code MergeSort.java}. */
    public Report listing(List<String> files) {
        return new Report(sentence, headlines, figures, steps, handoffs, story, files);
    }
}
