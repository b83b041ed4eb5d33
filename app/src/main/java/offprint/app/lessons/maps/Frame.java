package offprint.app.lessons.maps;

import java.util.List;
import java.util.function.Consumer;
import offprint.algorithms.minimise.Sample;
import offprint.app.lesson.Step;

/**
 * One position of the player on a map.
 *
 * @param reached how many points of the path have been walked by now
 * @param focus what a close-up must hold; it is centred on the first. Neighbours with the same focus share a close-up
 * @param marks draws what the method is thinking
 */
public record Frame(Step step, int reached, List<Sample> focus, Consumer<Pen> marks) {
    /** The most whole steps that a player has. */
    public static final int MOST = 40;

    /** The most phases that lie between them. */
    public static final int MOST_PHASES = 70;
}
