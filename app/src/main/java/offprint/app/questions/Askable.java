package offprint.app.questions;

import java.util.List;
import java.util.Optional;
import offprint.app.content.Renderer;

/** Something that can be put to a student and marked: a variant of one of our questions, or an instructor's own. */
public interface Askable {
    Asking asking();

    /** Throws a {@link offprint.app.run.Failure} if the answers cannot be read, which costs the student nothing. */
    Marking mark(List<String> answers);

    /** What is shown once there is nothing left to answer. */
    Marking.Ending ending();

    /** What its words must be rendered by. */
    Renderer renderer();

    /** Whether its options are Markdown, and not plain text. */
    boolean hasRichOptions();

    /** How many moves it has, if it is a drill. */
    default int moves() {
        return 0;
    }

    /** The figure to show while it is open, after this many answers. */
    default Optional<Scene> scene(int answered) {
        return Optional.empty();
    }
}
