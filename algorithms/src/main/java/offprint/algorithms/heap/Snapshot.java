package offprint.algorithms.heap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The heap at one moment.
 *
 * @param counts the reference counts of the lists in use, in order of
 *     creation
 * @param held the lists that the program holds
 * @param links every link; one that was made twice is here twice
 */
public record Snapshot(Map<String, Integer> counts, Set<String> held, List<Link> links) {
    public Snapshot {
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        held = Set.copyOf(held);
        links = List.copyOf(links);
    }

    /**
     * Returns the lists that can be reached, in the waves of a
     * breadth-first search. First come the held lists, then the unmarked
     * lists that those link to, until none is new.
     */
    public List<List<String>> markingWaves() {
        Map<String, List<Link>> leaving = links.stream().collect(Collectors.groupingBy(Link::from));
        List<List<String>> waves = new ArrayList<>();
        // @start region=mark-held
        Set<String> marked = new HashSet<>(held);
        List<String> wave = counts.keySet().stream().filter(held::contains).toList();
        // @end
        while (!wave.isEmpty()) {
            waves.add(wave);
            List<String> further = new ArrayList<>();
            // @start region=mark-linked
            for (String list : wave) {
                for (Link link : leaving.getOrDefault(list, List.of())) {
                    // A list is marked once, so a ring
                    // cannot trap the search.
                    if (marked.add(link.to())) {
                        further.add(link.to());
                    }
                }
            }
            // @end
            wave = List.copyOf(further);
        }
        return List.copyOf(waves);
    }

    /** Returns the lists that the program can still reach. */
    public Set<String> reachable() {
        Set<String> marked = new HashSet<>();
        markingWaves().forEach(marked::addAll);
        return Set.copyOf(marked);
    }

    /**
     * Returns the garbage: the lists that are in use but cannot be
     * reached, in order of creation.
     */
    public List<String> leaked() {
        Set<String> reachable = reachable();
        return counts.keySet().stream()
                .filter(list -> !reachable.contains(list))
                .toList();
    }

    /** A reference from inside one list to another, or to itself. */
    public record Link(String from, String to) {}
}
