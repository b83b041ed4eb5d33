package offprint.app.lessons.sorting;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.sorting.Keysort;
import offprint.algorithms.sorting.MergeSort;
import offprint.algorithms.sorting.SampleKeys;
import offprint.app.input.Reading;
import offprint.app.input.sorting.KeysReader;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Woodall's Algorithm 45. */
@AutoService(Lesson.class)
public final class MergeSortLesson implements Lesson {
    private enum Source {
        TYPED,
        RANDOM,
        NEARLY,
        SORTED,
        REVERSED
    }

    private static final Field<Source> PATTERN = Fields.choice(
                    "pattern", "Pattern", Source.class, "Typed", "Random", "Nearly sorted", "Sorted", "Reversed")
            .help("Your own keys, or keys made to order.")
            .byDefault("typed")
            .build();

    private static final Field<List<Double>> KEYS = Fields.<List<Double>>table(
                    "keys",
                    "Keys",
                    5,
                    (text, columns, others) -> others.get(PATTERN) == Source.TYPED
                            ? KeysReader.read(text, columns)
                            : Reading.of(List.of()))
            .original("a")
            .help("Numbers, with spaces or commas between. Up to " + SortStory.MOST_FOLLOWED + " show every link.")
            .limit("1 to " + Words.count(KeysReader.MOST, "key"))
            .byDefault("3 8 12 9 5 1 4 15 7 6 2 10 14 11")
            .onlyWhen(PATTERN, Source.TYPED)
            .build();

    private static final Field<Integer> COUNT = Fields.whole("count", "Number of keys", 1, KeysReader.MOST)
            .original("n")
            .help("How many to make.")
            .byDefault("100")
            .slider(1, 400, 1)
            .onlyWhen(PATTERN, Source.RANDOM, Source.NEARLY, Source.SORTED, Source.REVERSED)
            .build();

    private static final Field<Integer> SEED = Fields.whole("seed", "Seed", 1, Integer.MAX_VALUE - 1)
            .help("The same seed always gives the same keys.")
            .byDefault("1")
            .onlyWhen(PATTERN, Source.RANDOM, Source.NEARLY)
            .build();

    record Result(
            List<Double> sorted,
            List<Integer> order,
            List<Integer> links,
            List<Integer> runs,
            List<Integer> listsPerPass,
            int comparisons,
            int keysortFirst,
            int keysortMiddle,
            boolean keptEqualOrder) {}

    @Override
    public String slug() {
        return "merge-sort";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(KEYS, PATTERN, COUNT, SEED);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        List<Double> keys = keys(inputs);
        MergeSort.Sorted sort = MergeSort.of(keys);
        List<Integer> order = sort.order();
        List<Double> sorted = order.stream().map(keys::get).toList();
        Result result = new Result(
                sorted,
                order.stream().map(position -> position + 1).toList(),
                sort.links().stream().map(position -> position + 1).toList(),
                sort.runs().stream().map(run -> run.order().size()).toList(),
                sort.passes().stream().map(List::size).toList(),
                sort.comparisons(),
                Keysort.FIRST.comparisons(keys),
                Keysort.MIDDLE.comparisons(keys),
                IntStream.range(1, keys.size())
                        .allMatch(i -> sorted.get(i - 1) < sorted.get(i) || order.get(i - 1) < order.get(i)));
        return new Outcome(result, List.of(), () -> report(keys, sort, result));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return MergeDrill.of(keys(inputs));
    }

    private static List<Double> keys(Inputs inputs) {
        int count = inputs.get(COUNT);
        return switch (inputs.get(PATTERN)) {
            case TYPED -> inputs.get(KEYS);
            case RANDOM -> SampleKeys.random(count, inputs.get(SEED));
            case NEARLY -> SampleKeys.nearlySorted(count, inputs.get(SEED));
            case SORTED -> SampleKeys.sorted(count);
            case REVERSED -> SampleKeys.reversed(count);
        };
    }

    /** Keys that were made to order become typed ones. */
    private static Map<String, String> swapped(List<Double> keys, int one, int other) {
        List<Double> changed = new ArrayList<>(keys);
        Collections.swap(changed, one, other);
        return Map.of(
                PATTERN.name(),
                "typed",
                KEYS.name(),
                changed.stream().map(Numbers::typed).collect(Collectors.joining(" ")));
    }

    private static Report report(List<Double> keys, MergeSort.Sorted sort, Result result) {
        SortStory story = new SortStory(keys, sort);
        SortPlots plots = new SortPlots(keys, sort, story);
        List<Headline> headlines = List.of(
                Headline.whole("Runs", sort.runs().size()),
                Headline.whole("Comparisons", result.comparisons()),
                Headline.whole("Keysort, first pivot", result.keysortFirst()),
                Headline.whole("Keysort, middle pivot", result.keysortMiddle()));
        Figure lead = story.followsEachKey()
                ? new LinksFigure(keys, sort, story.frames()).figure((one, other) -> swapped(keys, one, other))
                : plots.passes();
        List<Figure> figures = new ArrayList<>(List.of(lead, plots.runs()));
        if (!sort.merges().isEmpty()) {
            figures.add(plots.tree());
        }
        if (keys.size() > 1) {
            figures.add(plots.growth());
        }
        return Report.of(
                story.sentence() + (result.keptEqualOrder() ? "" : " Some equal keys have changed order."),
                headlines,
                figures,
                story.steps());
    }
}
