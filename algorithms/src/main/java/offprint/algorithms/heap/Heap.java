package offprint.algorithms.heap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A heap of lists that are freed by reference counting, with a recovery
 * for the rings that counts cannot free. That recovery is known today as
 * mark and sweep. The problem is that of J. Weizenbaum, Recovery of
 * reentrant list structures in SLIP, Communications of the ACM 12 (1969)
 * 370–372. The model is our reconstruction, and has none of SLIP's cell
 * layout.
 */
public final class Heap {
    // Invariant: a list's count is the number of links into
    // it, plus 1 while the program holds it.
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Set<String> held = new HashSet<>();
    private final List<Snapshot.Link> links = new ArrayList<>();

    /**
     * Carries out a command, and frees whatever that allows. The command
     * must be one that a program could give: it may use only the lists
     * and links that it can reach.
     */
    public Step obey(Command command) {
        switch (command.verb()) {
            case NEW -> {
                // @start region=new
                held.add(command.first());
                counts.put(command.first(), 1);
                // @end
            }
            case LINK -> {
                // @start region=link
                links.add(command.link());
                adjust(command.link().to(), 1);
                // @end
            }
            case UNLINK -> {
                // @start region=unlink
                links.remove(command.link());
                adjust(command.link().to(), -1);
                // @end
            }
            case DROP -> {
                // @start region=drop
                held.remove(command.first());
                adjust(command.first(), -1);
                // @end
            }
            case RECOVER -> {
                return markAndSweep(command);
            }
        }
        Snapshot obeyed = snapshot();
        return new Step(command, obeyed, freeByCount());
    }

    /**
     * Frees every list whose count is zero. That may bring other counts
     * to zero, so it goes on until none is.
     */
    private List<Release> freeByCount() {
        List<Release> releases = new ArrayList<>();
        // @start region=free-by-count
        while (counts.containsValue(0)) {
            List<String> unused = new ArrayList<>();
            for (Map.Entry<String, Integer> list : counts.entrySet()) {
                if (list.getValue() == 0) {
                    unused.add(list.getKey());
                }
            }
            releases.add(free(List.copyOf(unused)));
        }
        // @end
        return List.copyOf(releases);
    }

    /**
     * Frees every list that the program cannot reach, whatever its count.
     */
    private Step markAndSweep(Command command) {
        Snapshot before = snapshot();
        // @start region=sweep
        List<String> unmarked = before.leaked();
        if (unmarked.isEmpty()) {
            return new Step(command, before, List.of());
        }
        return new Step(command, before, List.of(free(unmarked)));
        // @end
    }

    /**
     * Frees some lists. Their links go with them, so whatever those
     * pointed to loses a count.
     */
    private Release free(List<String> lists) {
        for (Snapshot.Link link : links) {
            if (lists.contains(link.from())) {
                adjust(link.to(), -1);
            }
        }
        links.removeIf(link -> lists.contains(link.from()));
        lists.forEach(counts::remove);
        return new Release(lists, snapshot());
    }

    private void adjust(String list, int change) {
        counts.merge(list, change, Integer::sum);
    }

    /** Returns a copy of the heap as it is now. */
    public Snapshot snapshot() {
        return new Snapshot(counts, held, links);
    }

    /** Lists that were freed together, and the heap without them. */
    public record Release(List<String> lists, Snapshot after) {}

    /**
     * What came of a command.
     *
     * @param obeyed the heap after the command itself, before anything
     *     was freed
     */
    public record Step(Command command, Snapshot obeyed, List<Release> releases) {
        /** Returns the heap once all the freeing is done. */
        public Snapshot after() {
            return releases.isEmpty()
                    ? obeyed
                    : releases.get(releases.size() - 1).after();
        }

        /** Returns the lists that were freed, in order of creation. */
        public List<String> freed() {
            return obeyed.counts().keySet().stream()
                    .filter(list -> !after().counts().containsKey(list))
                    .toList();
        }
    }
}
