package offprint.app.lessons.heap;

import java.util.List;
import java.util.Optional;
import offprint.algorithms.heap.Snapshot;
import offprint.app.lesson.Step;

/**
 * One step of the player.
 *
 * @param command which command it belongs to, from 0, or −1 before the first
 * @param step its words, and the lines of Java that do it
 * @param leaked the lists to show as leaked, which leaves out any that their counts are about to free
 * @param marked those that a recovery has reached so far
 * @param touched those that the sentence is about
 * @param link the link just made, if one was
 */
record Frame(
        int command,
        Step step,
        Snapshot heap,
        List<String> leaked,
        List<String> marked,
        List<String> touched,
        Optional<Snapshot.Link> link) {}
