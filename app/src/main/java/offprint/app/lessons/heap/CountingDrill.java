package offprint.app.lessons.heap;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.heap.Command;
import offprint.algorithms.heap.Heap;
import offprint.algorithms.heap.Snapshot;
import offprint.app.lesson.Move;
import offprint.app.lesson.Step;
import offprint.app.wording.Words;

/** The student says which lists each drop frees. */
record CountingDrill(Snapshot before, Heap.Step step) {
    private static final String NOTHING = "Nothing";

    static List<Move> of(List<Heap.Step> steps) {
        List<Frame> frames = HeapStory.of(steps);
        List<Integer> commands = frames.stream().map(Frame::command).toList();
        List<String> numbers = Step.numbers(frames.stream().map(Frame::step).toList());
        return IntStream.range(1, steps.size())
                .filter(i -> steps.get(i).command().verb() == Command.Verb.DROP)
                .mapToObj(i -> new CountingDrill(steps.get(i - 1).after(), steps.get(i))
                        .move()
                        .showing("heap", numbers.get(commands.indexOf(i) - 1)))
                .toList();
    }

    private Move move() {
        String dropped = step.command().first();
        Set<String> below = new Snapshot(before.counts(), Set.of(dropped), before.links()).reachable();
        Set<String> reachable = step.after().reachable();
        List<Move.Option> options = Stream.of(
                        List.<String>of(),
                        List.of(dropped),
                        step.freed(),
                        lists(list -> list.equals(dropped) || targets(dropped).contains(list)),
                        lists(list -> below.contains(list) && !reachable.contains(list)),
                        lists(below::contains))
                .distinct()
                .sorted(Comparator.comparingInt(List<String>::size).thenComparing(CountingDrill::label))
                .map(lists -> Move.Option.of(label(lists), whyNot(lists) + verdict())
                        .onWord(lists.size() == 1 ? lists.get(0) : ""))
                .toList();
        List<List<String>> rows = before.counts().keySet().stream()
                .map(list -> List.of(
                        list,
                        before.held().contains(list) ? "yes" : "no",
                        targets(list).isEmpty() ? "nothing" : String.join(", ", targets(list))))
                .toList();
        return Move.of(
                Words.table(List.of("List", "Held", "Links to"), rows) + "\nThe next command is `drop " + dropped
                        + "`. What does counting free?",
                options,
                label(step.freed()));
    }

    private String whyNot(List<String> chosen) {
        for (String list : chosen) {
            if (!step.freed().contains(list)) {
                return step.after().leaked().contains(list)
                        ? "The program cannot reach " + list + " now, but counting does not know that. "
                        : "The program " + (step.after().held().contains(list) ? "still holds " : "can still reach ")
                                + list + ". ";
            }
        }
        if (chosen.equals(step.freed())) {
            return "";
        }
        return chosen.isEmpty()
                ? "Only links into a list are in its count, and not those out of it. "
                : "A freed list takes its links with it, and that lowers other counts. ";
    }

    private String verdict() {
        String dropped = step.command().first();
        if (step.freed().isEmpty()) {
            List<String> keepers = lists(list -> targets(list).contains(dropped));
            return "The count of " + dropped + " falls only to "
                    + step.after().counts().get(dropped) + ", since " + Words.list(keepers)
                    + (keepers.size() == 1 ? " links" : " link") + " to it. Nothing is freed.";
        }
        List<String> later = step.releases().stream()
                .skip(1)
                .flatMap(release -> release.lists().stream())
                .toList();
        return "Nothing links to " + dropped + ", so its count falls to 0. "
                + (later.isEmpty()
                        ? "It is freed, and no other count reaches 0."
                        : "Freeing it brings " + Words.list(later) + " to 0 in turn.");
    }

    private List<String> targets(String list) {
        return lists(other -> before.links().contains(new Snapshot.Link(list, other)));
    }

    private List<String> lists(Predicate<String> test) {
        return before.counts().keySet().stream().filter(test).toList();
    }

    private static String label(List<String> lists) {
        return lists.isEmpty() ? NOTHING : Words.list(lists);
    }
}
