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
 * @param counts of the lists in use, in order of creation
 * @param held the lists that the program holds
 * @param links with a repeated link repeated
 */
public record Snapshot(Map<String, Integer> counts, Set<String> held, List<Link> links) {
    /** A reference from inside one list to another, or to itself. */
    public record Link(String from, String to) {}

    public Snapshot {
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        held = Set.copyOf(held);
        links = List.copyOf(links);
    }

    /** Marks outwards: first the held lists, then the unmarked lists that those link to, until none is new. */
    public List<List<String>> markingWaves() {
        Map<String, List<Link>> leaving = links.stream().collect(Collectors.groupingBy(Link::from));
        List<List<String>> waves = new ArrayList<>();
        Set<String> marked = new HashSet<>(held);
        List<String> wave = counts.keySet().stream().filter(held::contains).toList();
        while (!wave.isEmpty()) {
            waves.add(wave);
            List<String> further = new ArrayList<>();
            for (String list : wave) {
                for (Link link : leaving.getOrDefault(list, List.of())) {
                    if (marked.add(link.to())) { // a list is marked once, so a ring cannot trap the search
                        further.add(link.to());
                    }
                }
            }
            wave = List.copyOf(further);
        }
        return List.copyOf(waves);
    }

    public Set<String> reachable() {
        return markingWaves().stream().flatMap(List::stream).collect(Collectors.toUnmodifiableSet());
    }

    /** In use but not reachable, in order of creation. */
    public List<String> leaked() {
        Set<String> reachable = reachable();
        return counts.keySet().stream()
                .filter(list -> !reachable.contains(list))
                .toList();
    }
}
