package offprint.algorithms.heap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists with reference counts, and a recovery for the rings that counts cannot free. The problem is that of J.
 * Weizenbaum, Recovery of reentrant list structures in SLIP, Communications of the ACM 12 (1969) 370–372. The model is
 * our reconstruction, and has none of SLIP's cell layout.
 */
public final class Heap {
    // A list's count is always the number of links into it, plus 1 while it is held.
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Set<String> held = new HashSet<>();
    private final List<Snapshot.Link> links = new ArrayList<>();

    /** Lists freed together, and the heap without them. */
    public record Release(List<String> lists, Snapshot after) {}

    /**
     * What came of a command.
     *
     * @param obeyed the heap after the command itself, before anything was freed
     */
    public record Step(Command command, Snapshot obeyed, List<Release> releases) {
        public Snapshot after() {
            return releases.isEmpty()
                    ? obeyed
                    : releases.get(releases.size() - 1).after();
        }

        /** In order of creation. */
        public List<String> freed() {
            return obeyed.counts().keySet().stream()
                    .filter(list -> !after().counts().containsKey(list))
                    .toList();
        }
    }

    public Snapshot snapshot() {
        return new Snapshot(counts, held, links);
    }

    /** The command must be one that a program could give: it may use only the lists and links that it can reach. */
    public Step obey(Command command) {
        switch (command.verb()) {
            case NEW -> {
                held.add(command.first());
                counts.put(command.first(), 1);
            }
            case LINK -> {
                links.add(command.link());
                adjust(command.link().to(), 1);
            }
            case UNLINK -> {
                links.remove(command.link());
                adjust(command.link().to(), -1);
            }
            case DROP -> {
                held.remove(command.first());
                adjust(command.first(), -1);
            }
            case RECOVER -> {
                Snapshot before = snapshot();
                List<String> unmarked = before.leaked();
                return new Step(command, before, unmarked.isEmpty() ? List.of() : List.of(free(unmarked)));
            }
        }
        Snapshot obeyed = snapshot();
        return new Step(command, obeyed, freeByCount());
    }

    /** Freeing one list may bring other counts to zero, so go on until none is. */
    private List<Release> freeByCount() {
        List<Release> releases = new ArrayList<>();
        while (counts.containsValue(0)) {
            releases.add(free(counts.entrySet().stream()
                    .filter(list -> list.getValue() == 0)
                    .map(Map.Entry::getKey)
                    .toList()));
        }
        return List.copyOf(releases);
    }

    /** A freed list takes its links with it, so whatever they pointed to loses a count. */
    private Release free(List<String> lists) {
        links.stream().filter(link -> lists.contains(link.from())).forEach(link -> adjust(link.to(), -1));
        links.removeIf(link -> lists.contains(link.from()));
        lists.forEach(counts::remove);
        return new Release(lists, snapshot());
    }

    private void adjust(String list, int change) {
        counts.merge(list, change, Integer::sum);
    }
}
