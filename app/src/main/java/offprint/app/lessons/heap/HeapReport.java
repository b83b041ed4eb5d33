package offprint.app.lessons.heap;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import offprint.algorithms.heap.Command;
import offprint.algorithms.heap.Heap;
import offprint.algorithms.heap.Snapshot;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Words;

/** What a reader sees of a script. */
record HeapReport(List<Heap.Step> steps, ListRecoveryLesson.Result result) {
    Report report() {
        List<Frame> frames = HeapStory.of(steps);
        List<Headline> headlines = List.of(
                Headline.whole("In use", result.lists().size()),
                Headline.whole("Leaked", result.leaked().size()),
                Headline.whole("Freed by count", result.freedByCount()),
                Headline.whole("Recovered", result.recovered()));
        return new Report(
                sentence(),
                headlines,
                List.of(heap(frames), history(frames)),
                frames.stream().map(Frame::sentence).toList());
    }

    private String sentence() {
        String freed = "Counting frees "
                + (result.freedByCount() == 0 ? "nothing" : Words.count(result.freedByCount(), "list"))
                + (result.recovered() == 0 ? ". " : ", and recovery finds " + result.recovered() + " that it missed. ");
        List<String> leaked = result.leaked();
        if (!leaked.isEmpty()) {
            return freed + Words.list(leaked) + (leaked.size() == 1 ? " has" : " have")
                    + " leaked: out of reach, but still in use.";
        }
        return freed
                + (result.lists().isEmpty()
                        ? "The heap ends empty."
                        : "The program can reach the "
                                + Words.count(result.lists().size(), "list") + " still in use.");
    }

    private Figure heap(List<Frame> frames) {
        List<String> names = steps.stream()
                .map(Heap.Step::command)
                .filter(command -> command.verb() == Command.Verb.NEW)
                .map(Command::first)
                .toList();
        HeapDrawing drawing = new HeapDrawing(frames, names, ListRecoveryLesson.freed(steps, true));
        Snapshot end = steps.get(steps.size() - 1).after();
        Table data = Table.of(names)
                .text("List", name -> name)
                .number(
                        "Count at the end",
                        name -> end.counts().containsKey(name) ? end.counts().getOrDefault(name, 0) : Double.NaN)
                .text("State", name -> stateOf(name, end))
                .text(
                        "Links to",
                        name -> end.links().stream()
                                .filter(link -> link.from().equals(name))
                                .map(Snapshot.Link::to)
                                .collect(Collectors.joining(" ")))
                .build();
        return new Figure(
                "heap",
                "Heap",
                "Each box is a list. While in use it shows its count: one for each link into it, and one if it is held. "
                        + (drawing.showsLinks()
                                ? "Arrows are links, and whatever is dashed has been freed. The model is our reconstruction."
                                : "With over " + HeapDrawing.MOST_LINKED + " lists, the links are left to the table."),
                drawing.draw(),
                data);
    }

    private String stateOf(String name, Snapshot end) {
        if (!end.counts().containsKey(name)) {
            return "freed";
        }
        return end.held().contains(name) ? "held" : result.leaked().contains(name) ? "leaked" : "reachable";
    }

    private Figure history(List<Frame> frames) {
        List<ListRecoveryLesson.Step> after = result.steps();
        IntToDoubleFunction leaked = i -> after.get(i).leaked().size();
        IntToDoubleFunction reachable = i -> after.get(i).inUse() - leaked.applyAsDouble(i);
        int top = after.stream().mapToInt(ListRecoveryLesson.Step::inUse).max().orElseThrow();
        Plot.Builder plot = Plot.on(
                        Axis.of("Commands obeyed", Axis.Trait.WHOLE).spanning(0, after.size() + 1),
                        Axis.of("Lists", Axis.Trait.WHOLE).spanning(-0.06 * (top + 1), top + 1))
                .add(Layer.of(Style.LINKED, Role.BLUE, Points.of(after.size(), i -> i + 1, reachable))
                        .listedAs("reachable"))
                .add(Layer.of(Style.DASHED, Role.VERMILION, Points.of(after.size(), i -> i + 1, leaked))
                        .listedAs("leaked"));
        for (int step = 1; step <= frames.size(); step++) {
            int command = frames.get(step - 1).command();
            Points now = Points.of(
                    command + 1, reachable.applyAsDouble(command), command + 1, leaked.applyAsDouble(command));
            plot.add(Layer.of(Style.RINGS, Role.ACCENT, now).shown(During.step(step)));
        }
        Table data = Table.ofRows(after.size())
                .counter("Number")
                .text("Command", i -> HeapStory.written(steps.get(i).command()))
                .text("Freed", i -> String.join(" ", after.get(i).freed()))
                .whole("Reachable", reachable::applyAsDouble)
                .whole("Leaked", leaked::applyAsDouble)
                .build();
        int worst = after.stream().mapToInt(step -> step.leaked().size()).max().orElseThrow();
        return new Figure(
                "history",
                "History",
                (worst == 0 ? "Nothing ever leaks." : "At the worst, " + Words.count(worst, "list") + " had leaked.")
                        + " The solid line counts the reachable lists after each command and the dashed line the leaked; rings mark the player’s place.",
                plot.build(),
                data);
    }
}
