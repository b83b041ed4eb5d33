package offprint.app.lessons.sorting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.sorting.Keysort;
import offprint.algorithms.sorting.MergeSort;
import offprint.algorithms.sorting.MergeSort.Chain;
import offprint.algorithms.sorting.MergeSort.Merge;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The charts of a sort, which suit any number of keys. */
record SortPlots(List<Double> keys, MergeSort.Sorted sort, SortStory story) {
    private static final int MOST_BARS = 200;
    private static final int MOST_LABELLED_MERGES = 16;
    private static final int MOST_PREFIXES = 20;

    private record Cost(int length, int merge, int first, int middle) {}

    static Table linkTable(List<Double> keys, MergeSort.Sorted sort) {
        return Table.ofRows(keys.size())
                .counter("Position")
                .number("Key", keys::get)
                .whole("Links to position", position -> sort.links().get(position) + 1)
                .build();
    }

    Figure passes() {
        Plot.Builder plot = Plot.on(positions("Place, reading each list along its links"), Axis.of("Key"));
        if (!sort.merges().isEmpty()) {
            plot.add(Layer.of(
                            Style.FAINT,
                            Role.MUTED,
                            Points.joined(
                                    sort.runs().stream().map(this::alongLinks).toList()))
                    .listedAs("the runs at the start")
                    .shown(During.onward(2)));
        }
        for (int pass = 0; pass < sort.passes().size(); pass++) {
            List<Chain> lists = sort.passes().get(pass);
            for (int parity = 0; parity < Math.min(2, lists.size()); parity++) {
                List<Points> lines = IntStream.iterate(parity, i -> i < lists.size(), i -> i + 2)
                        .mapToObj(i -> alongLinks(lists.get(i)))
                        .toList();
                plot.add(Layer.of(Style.LINKED, Role.series(parity), Points.joined(lines))
                        .shown(sort.merges().isEmpty() ? During.ALWAYS : During.step(pass + 1)));
            }
        }
        return new Figure(
                        "passes",
                        "Passes",
                        "Each rising line is one sorted list, and each pass leaves fewer and longer ones. With over "
                                + SortStory.MOST_FOLLOWED
                                + " keys, a step is a whole pass and the links are left to the table.",
                        plot.build(),
                        linkTable(keys, sort))
                .throughout();
    }

    Figure runs() {
        Plot.Builder plot = Plot.on(positions("Position in the input"), Axis.of("Key"));
        for (boolean falls : List.of(false, true)) {
            List<Chain> runs =
                    sort.runs().stream().filter(run -> run.falls() == falls).toList();
            if (!runs.isEmpty()) {
                Points marks = Points.joined(runs.stream()
                        .map(keys.size() > MOST_BARS ? this::tops : this::bars)
                        .toList());
                plot.add(Layer.of(
                                keys.size() > MOST_BARS ? Style.THIN : Style.SOLID,
                                falls ? Role.ORANGE : Role.SKY,
                                marks)
                        .listedAs(SortStory.direction(runs.get(0)) + " run"));
            }
        }
        if (keys.size() <= MOST_BARS) {
            plot.add(Layer.of(
                    Style.LINKED,
                    Role.INK,
                    Points.joined(sort.runs().stream().map(this::tops).toList())));
        }
        Table data = Table.of(sort.runs())
                .counter("Run")
                .whole("First position", run -> run.from() + 1)
                .whole("Keys", run -> run.order().size())
                .text("Direction", SortStory::direction)
                .build();
        return new Figure(
                "runs",
                "Runs",
                "The input holds " + Words.count(sort.runs().size(), "run")
                        + (sort.runs().size() == 1 ? " of " : ", the longest of ")
                        + Words.count(
                                sort.runs().stream()
                                        .mapToInt(run -> run.order().size())
                                        .max()
                                        .orElseThrow(),
                                "key")
                        + ". A line joins the keys of each run, and its slope gives the direction.",
                plot.build(),
                data);
    }

    Figure tree() {
        Plot.Builder plot = Plot.on(
                positions("Position in the input"),
                Axis.of("Pass", Axis.Trait.WHOLE, Axis.Trait.REVERSED)
                        .spanning(-0.04 * sort.passes().size(), sort.passes().size() - 0.5));
        Map<Chain, Integer> passOf = new HashMap<>();
        sort.merges().forEach(merge -> passOf.put(merge.merged(), merge.pass()));
        Map<Integer, List<Points>> forks = new TreeMap<>();
        for (Merge merge : sort.merges()) {
            int step = story.stepOf(merge.merged());
            forks.computeIfAbsent(step, unseen -> new ArrayList<>())
                    .add(Points.of(
                            middle(merge.left()), passOf.getOrDefault(merge.left(), 0),
                            middle(merge.merged()), merge.pass(),
                            middle(merge.right()), passOf.getOrDefault(merge.right(), 0)));
            if (sort.merges().size() <= MOST_LABELLED_MERGES) {
                plot.label(new Plot.Label(
                        middle(merge.merged()),
                        merge.pass(),
                        Numbers.whole(merge.comparisons()),
                        Role.INK,
                        Plot.Side.BELOW,
                        During.onward(step)));
            }
        }
        forks.forEach((step, lines) ->
                plot.add(Layer.of(Style.LINKED, Role.BLUE, Points.joined(lines)).shown(During.onward(step))));
        plot.add(Layer.of(Style.MARKERS, Role.INK, Points.of(sort.runs(), SortPlots::middle, run -> 0))
                .named("run"));
        Table data = Table.of(sort.merges())
                .whole("Pass", Merge::pass)
                .whole("Keys on the left", merge -> merge.left().order().size())
                .whole("Keys on the right", merge -> merge.right().order().size())
                .whole("Comparisons", Merge::comparisons)
                .build();
        return new Figure(
                        "tree",
                        "Merge tree",
                        "No key is merged more than "
                                + Words.count(sort.passes().size() - 1, "time")
                                + ". The dots along the top are the runs, and each fork is a merge"
                                + (sort.merges().size() <= MOST_LABELLED_MERGES
                                        ? ", marked with its comparisons."
                                        : "."),
                        plot.build(),
                        data)
                .whilePlaying("The dots along the top are the runs. A fork appears when a merge is finished.");
    }

    Figure growth() {
        int prefixes = Math.min(keys.size(), MOST_PREFIXES);
        List<Cost> costs = IntStream.rangeClosed(1, prefixes)
                .mapToObj(i -> keys.subList(0, keys.size() * i / prefixes))
                .map(prefix -> new Cost(
                        prefix.size(),
                        MergeSort.of(prefix).comparisons(),
                        Keysort.FIRST.comparisons(prefix),
                        Keysort.MIDDLE.comparisons(prefix)))
                .toList();
        Function<ToDoubleFunction<Cost>, Points> line = cost -> Points.of(costs, Cost::length, cost);
        Plot plot = Plot.on(Axis.of("Keys sorted", Axis.Trait.WHOLE), Axis.of("Comparisons", Axis.Trait.WHOLE))
                .add(Layer.of(Style.DASHED, Role.VERMILION, line.apply(Cost::first))
                        .listedAs("keysort, first pivot"))
                .add(Layer.of(Style.LINKED, Role.GREEN, line.apply(Cost::middle))
                        .listedAs("keysort, middle pivot"))
                .add(Layer.of(Style.BOLD, Role.BLUE, line.apply(Cost::merge)).listedAs("merge"))
                .build();
        Table data = Table.of(costs)
                .whole("Keys", Cost::length)
                .whole("Merge", Cost::merge)
                .whole("Keysort, first pivot", Cost::first)
                .whole("Keysort, middle pivot", Cost::middle)
                .build();
        return new Figure(
                "growth",
                "Against keysort",
                "Comparisons needed for longer and longer beginnings of the input: bold for the merge, and dashed or with dots for keysort, which is our reconstruction.",
                plot,
                data);
    }

    private Axis positions(String title) {
        return Axis.of(title, Axis.Trait.WHOLE).spanning(0, keys.size() + 1);
    }

    private Points alongLinks(Chain list) {
        return Points.of(
                list.order().size(),
                i -> list.from() + i + 1,
                i -> keys.get(list.order().get(i)));
    }

    private Points tops(Chain run) {
        return Points.of(run.order().size(), i -> run.from() + i + 1, i -> keys.get(run.from() + i));
    }

    private Points bars(Chain run) {
        return Points.joined(run.order().stream()
                .map(position -> Points.box(position + 0.6, position + 1.4, 0, keys.get(position)))
                .toList());
    }

    private static double middle(Chain list) {
        return (list.from() + list.to() + 1) / 2.0;
    }
}
