package offprint.app.lessons.heap;

import java.util.List;
import java.util.function.Function;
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
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Words;

/** What a reader sees of a script. */
record HeapReport(List<Heap.Step> steps, ListRecoveryLesson.Result result) {
    private static final int MOST_STRETCHES = 50;
    private static final String LINES =
            "The solid line counts the lists that the program can reach after each command, and the dashed line those that have leaked.";

    Report report(LinkEdits edits) {
        List<Frame> frames = HeapStory.of(steps);
        List<Headline> headlines = List.of(
                Headline.whole("In use", result.lists().size()),
                Headline.whole("Leaked", result.leaked().size()),
                Headline.whole("Freed by count", result.freedByCount()),
                Headline.whole("Recovered", result.recovered()));
        return Report.of(
                sentence(),
                headlines,
                List.of(heap(frames, edits), history(frames)),
                frames.stream()
                        .map(frame -> frame.step()
                                .soFar(
                                        Headline.whole(
                                                "In use", frame.heap().counts().size()),
                                        Headline.whole(
                                                "Held", frame.heap().held().size())))
                        .toList());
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

    private Figure heap(List<Frame> frames, LinkEdits edits) {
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
        List<Handle> handles = drawing.handles(edits);
        return new Figure(
                        "heap",
                        "Lists",
                        "Each box is a list, with its count. "
                                + (drawing.showsLinks()
                                        ? "Arrows are links, and dashes mean freed."
                                        : "With over " + HeapDrawing.MOST_LINKED
                                                + " lists, the links are left to the table.")
                                + (handles.isEmpty() ? "" : " Drag one list on to another to add a link or remove it."),
                        drawing.draw(),
                        data)
                .throughout()
                .withHandles(handles);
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
                Axis.of("Lists", Axis.Trait.WHOLE).spanning(-0.06 * (top + 1), top + 1));
        // A long script is drawn in longer stretches, so that the chart stays light.
        int stretch = 1 + after.size() / MOST_STRETCHES;
        List<Integer> commands = frames.stream().map(Frame::command).toList();
        for (int from = 0; from < after.size(); from += stretch) {
            int start = Math.max(0, from - 1);
            int end = Math.min(from + stretch, after.size());
            During since = During.onward(commands.lastIndexOf(end - 1) + 1);
            Function<IntToDoubleFunction, Points> line =
                    count -> Points.of(end - start, i -> start + i + 1, i -> count.applyAsDouble(start + i));
            plot.add(Layer.of(Style.LINKED, Role.BLUE, line.apply(reachable))
                            .listedAs("reachable")
                            .shown(since))
                    .add(Layer.of(Style.DASHED, Role.VERMILION, line.apply(leaked))
                            .listedAs("leaked")
                            .shown(since));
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
                        (worst == 0
                                        ? "Nothing ever leaks."
                                        : "At the worst, " + Words.count(worst, "list") + " had leaked.")
                                + " " + LINES,
                        plot.build(),
                        data)
                .whilePlaying(LINES);
    }
}
