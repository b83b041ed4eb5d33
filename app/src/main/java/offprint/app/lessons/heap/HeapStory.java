package offprint.app.lessons.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.heap.Command;
import offprint.algorithms.heap.Heap;
import offprint.algorithms.heap.Snapshot;
import offprint.app.lesson.Step;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The steps of a script: each command, then each round of freeing or marking that it sets off. */
final class HeapStory {
    /** Beyond this many, a step is a whole command. */
    private static final int MOST_FRAMES = 200;

    private final List<Frame> frames = new ArrayList<>();

    private HeapStory() {}

    static List<Frame> of(List<Heap.Step> steps) {
        HeapStory story = new HeapStory();
        for (int i = 0; i < steps.size() && story.frames.size() <= MOST_FRAMES; i++) {
            if (steps.get(i).command().verb() == Command.Verb.RECOVER) {
                story.recover(i, steps.get(i));
            } else {
                story.obey(i, steps.get(i));
            }
        }
        Snapshot empty = new Heap().snapshot();
        Step start = Step.phase(
                "The program has " + Words.count(steps.size(), "command") + " to give, and has made no list yet.");
        return Stream.concat(
                        Stream.of(new Frame(-1, start, empty, List.of(), List.of(), List.of(), Optional.empty())),
                        story.frames.size() <= MOST_FRAMES
                                ? story.frames.stream()
                                : IntStream.range(0, steps.size()).mapToObj(i -> whole(i, steps.get(i))))
                .toList();
    }

    static String written(Command command) {
        return (Words.key(command.verb()) + " " + String.join(" ", command.names())).strip();
    }

    private static Frame whole(int index, Heap.Step step) {
        List<String> leaked = step.after().leaked();
        String sentence = "“" + written(step.command()) + "” frees "
                + (step.freed().isEmpty() ? "nothing" : Words.list(step.freed())) + ", and leaves "
                + Words.count(step.after().counts().size(), "list") + " in use, " + leaked.size() + " of them leaked.";
        return new Frame(
                index,
                obeying(step.command(), sentence),
                step.after(),
                leaked,
                List.of(),
                step.command().names(),
                Optional.empty());
    }

    /** The lines of Java that obey a command have a region named after it. */
    private static Step obeying(Command command, String sentence) {
        return Step.of(sentence)
                .in(command.verb() == Command.Verb.RECOVER ? "sweep" : Words.key(command.verb()))
                .with("command", written(command));
    }

    private static String bracketed(List<String> lists) {
        return "[" + Words.shorten(String.join(", ", lists), 40) + "]";
    }

    private void obey(int index, Heap.Step step) {
        Command command = step.command();
        List<String> before = leakedSoFar();
        List<String> leaked = step.after().leaked();
        List<String> lost =
                leaked.stream().filter(list -> !before.contains(list)).toList();
        String leak =
                lost.isEmpty() ? "" : " Nothing held leads to " + Words.list(lost) + " now, yet no count is 0: a leak.";
        String target = command.names().get(command.names().size() - 1);
        frames.add(new Frame(
                index,
                obeying(
                                command,
                                "“" + written(command) + "”: " + effect(command, target, step.obeyed())
                                        + (step.releases().isEmpty() ? leak : ""))
                        .with("counts", Words.shorten(step.obeyed().counts().toString(), 40)),
                step.obeyed(),
                step.releases().isEmpty() ? leaked : before,
                List.of(),
                List.of(target),
                command.verb() == Command.Verb.LINK ? Optional.of(command.link()) : Optional.empty()));
        for (Heap.Release release : step.releases()) {
            boolean last = release.after().equals(step.after());
            release(
                    index,
                    "With a count of 0, " + Words.list(release.lists())
                            + (release.lists().size() == 1 ? " is" : " are") + " freed.",
                    release,
                    last ? leaked : before,
                    last ? leak : "",
                    false);
        }
    }

    private static String effect(Command command, String target, Snapshot heap) {
        String count = Numbers.whole(heap.counts().getOrDefault(target, 0));
        return switch (command.verb()) {
            case NEW -> "the program holds the new list, so its count is 1.";
            case LINK -> "one more link points to " + target + ", so its count rises to " + count + ".";
            case UNLINK -> "one link fewer points to " + target + ", so its count falls to " + count + ".";
            default -> "the program lets go of " + target + ", so its count falls to " + count + ".";
        };
    }

    private void recover(int index, Heap.Step step) {
        Snapshot heap = step.obeyed();
        List<List<String>> waves = heap.markingWaves();
        List<String> marked = new ArrayList<>();
        for (List<String> wave : waves.isEmpty() ? List.of(List.<String>of()) : waves) {
            String sentence = !marked.isEmpty()
                    ? "Follow the links out of the lists just marked, and mark " + Words.list(wave) + "."
                    : "“recover” starts by marking what the program holds: "
                            + (wave.isEmpty() ? "nothing at all" : Words.list(wave)) + ".";
            Step marking = Step.of(sentence).in(marked.isEmpty() ? "mark-held" : "mark-linked");
            marked.addAll(wave);
            List<String> touched = wave.isEmpty() ? heap.leaked() : wave;
            frames.add(new Frame(
                    index,
                    marking.with("marked", bracketed(marked)),
                    heap,
                    heap.leaked(),
                    List.copyOf(marked),
                    touched,
                    Optional.empty()));
        }
        if (step.releases().isEmpty()) {
            String sentence = "No list is left unmarked, so nothing is freed. The marks are wiped.";
            frames.add(new Frame(
                    index,
                    Step.of(sentence).in("sweep").with("unmarked", "[]"),
                    heap,
                    List.of(),
                    List.of(),
                    List.of(),
                    Optional.empty()));
        }
        for (Heap.Release sweep : step.releases()) {
            String sentence = "No mark reached " + Words.list(sweep.lists()) + ", so recovery frees "
                    + (sweep.lists().size() == 1 ? "it, whatever its count." : "them, whatever their counts.");
            release(index, sentence, sweep, List.of(), "", true);
        }
    }

    private void release(
            int index, String opening, Heap.Release release, List<String> leaked, String closing, boolean swept) {
        Map<String, Integer> before = frames.get(frames.size() - 1).heap().counts();
        Map<String, Integer> after = release.after().counts();
        List<String> lowered = after.keySet().stream()
                .filter(list -> !Objects.equals(after.get(list), before.get(list)))
                .toList();
        String falls = lowered.isEmpty()
                ? ""
                : " The links go too, which lowers "
                        + Words.list(lowered.stream()
                                .map(list -> list + " to " + after.get(list))
                                .toList()) + ".";
        Step step = Step.of(opening + falls + closing);
        String freed = bracketed(release.lists());
        frames.add(new Frame(
                index,
                swept
                        ? step.in("sweep").with("unmarked", freed)
                        : step.in("free-by-count").with("unused", freed),
                release.after(),
                leaked,
                List.of(),
                lowered,
                Optional.empty()));
    }

    private List<String> leakedSoFar() {
        return frames.isEmpty() ? List.of() : frames.get(frames.size() - 1).leaked();
    }
}
