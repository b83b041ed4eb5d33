package offprint.app.questions;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of a student's answers. Until it is finished, nothing in it gives the key.
 *
 * @param score from 0 to 1
 * @param feedback the reply to the latest answer, in Markdown
 * @param next a drill's next move
 * @param moves whether each move of a drill so far was right
 * @param ending null until the question is finished
 * @param mistake names the mistake in the latest answer, alike in every variant; empty if it is right, or is no known mistake
 */
public record Marking(
        double score,
        String feedback,
        @Nullable Asking next,
        List<Boolean> moves,
        @Nullable Ending ending,
        String mistake) {
    /**
     * What is shown once there is nothing left to answer.
     *
     * @param solution answers that earn 1
     * @param explanation in Markdown
     */
    public record Ending(List<String> solution, String explanation) {}

    static Marking wrong(String feedback) {
        return new Marking(0, feedback, null, List.of(), null, "");
    }

    static Marking finished(boolean right, String feedback, Ending ending) {
        return new Marking(right ? 1 : 0, feedback, null, List.of(), ending, "");
    }

    Marking blaming(String name) {
        return new Marking(score, feedback, next, moves, ending, name);
    }

    /** Of a drill's last move, or of any other question's answer. */
    public boolean isLatestRight() {
        return moves.isEmpty() ? score == 1 : moves.get(moves.size() - 1);
    }

    public boolean isFinished() {
        return ending != null;
    }
}
