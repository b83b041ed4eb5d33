package offprint.algorithms.heap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import offprint.algorithms.heap.Command.Verb;
import offprint.algorithms.heap.Snapshot.Link;
import org.junit.jupiter.api.Test;

class HeapTest {
    private static final String RING = "new A, new B, new C, link A B, link B C, link C A, drop B, drop C, drop A";

    @Test
    void aRingLeaksUntilItIsRecovered() {
        assertThat(last(RING).after().leaked()).containsExactly("A", "B", "C");
        assertThat(last(RING + ", recover").freed()).containsExactly("A", "B", "C");
    }

    @Test
    void aChainIsFreedALinkAtATimeAndReportedInOrderOfCreation() {
        var step = last("new A, new B, new C, link C B, link B A, drop A, drop B, drop C");

        assertThat(step.releases()).map(Heap.Release::lists).containsExactly(List.of("C"), List.of("B"), List.of("A"));
        assertThat(step.freed()).containsExactly("A", "B", "C");
    }

    @Test
    void recoveryLowersTheCountOfASurvivor() {
        assertThat(last("new Keep, new R, link R R, link R Keep, drop R, recover")
                        .after()
                        .counts())
                .isEqualTo(Map.of("Keep", 1));
    }

    /** The oracle keeps no counts. A list outlives a command if a held list or a ring leads to it. */
    @Test
    void randomScriptsAgreeWithTheClosureOfTheLinks() {
        var random = new Random(1969);
        for (int trial = 0; trial < 200; trial++) {
            var heap = new Heap();
            var held = new HashSet<String>();
            var links = new ArrayList<Link>();
            for (int line = 0; line < 60; line++) {
                var command = randomCommand(random, "L" + line, held, links);
                var after = heap.obey(command).after();

                var roots = new HashSet<>(held);
                if (command.verb() != Verb.RECOVER) {
                    links.stream()
                            .filter(link -> closure(Set.of(link.to()), links).contains(link.from()))
                            .forEach(link -> roots.add(link.to()));
                }
                var alive = closure(roots, links);
                links.removeIf(link -> !alive.contains(link.from()));
                var counts = new HashMap<String, Integer>();
                Stream.concat(held.stream(), links.stream().map(Link::to))
                        .forEach(list -> counts.merge(list, 1, Integer::sum));
                assertThat(after.counts()).isEqualTo(counts);
                alive.removeAll(closure(held, links));
                assertThat(after.leaked()).containsExactlyInAnyOrderElementsOf(alive);
            }
        }
    }

    /** Also makes the command's own change to the oracle's lists. */
    private static Command randomCommand(Random random, String fresh, Set<String> held, List<Link> links) {
        var reachable = List.copyOf(closure(held, links));
        int kind = random.nextInt(12);
        if (reachable.isEmpty() || kind < 2) {
            held.add(fresh);
            return new Command(Verb.NEW, List.of(fresh));
        }
        var link = new Link(
                reachable.get(random.nextInt(reachable.size())), reachable.get(random.nextInt(reachable.size())));
        if (kind == 2) {
            return new Command(Verb.RECOVER, List.of());
        }
        if (kind < 6 && held.remove(link.from())) {
            return new Command(Verb.DROP, List.of(link.from()));
        }
        if (kind < 9 && links.remove(link)) {
            return new Command(Verb.UNLINK, List.of(link.from(), link.to()));
        }
        links.add(link);
        return new Command(Verb.LINK, List.of(link.from(), link.to()));
    }

    private static Set<String> closure(Set<String> start, List<Link> links) {
        var reached = new TreeSet<>(start);
        int before;
        do {
            before = reached.size();
            reached.addAll(links.stream()
                    .filter(link -> reached.contains(link.from()))
                    .map(Link::to)
                    .toList());
        } while (reached.size() > before);
        return reached;
    }

    private static Heap.Step last(String script) {
        var heap = new Heap();
        Heap.Step step = null;
        for (String line : script.split(", ", -1)) {
            var words = List.of(line.split(" ", -1));
            step = heap.obey(
                    new Command(Verb.valueOf(words.get(0).toUpperCase(Locale.ROOT)), words.subList(1, words.size())));
        }
        return step;
    }
}
