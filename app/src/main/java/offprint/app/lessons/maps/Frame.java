package offprint.app.lessons.maps;

import java.util.List;
import java.util.function.Consumer;
import offprint.algorithms.minimise.Sample;

/**
 * One step of the player on a map.
 *
 * @param reached how many points of the path have been walked by now
 * @param focus what a close-up must hold; it is centred on the first
 * @param marks draws what the method is thinking
 */
public record Frame(String sentence, int reached, List<Sample> focus, Consumer<Pen> marks) {
    /** The most that a player has. */
    public static final int MOST = 40;
}
