package offprint.app.lessons.clustering;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.EverySubset;
import offprint.algorithms.clustering.L1Clusters;
import offprint.algorithms.clustering.Linkage;
import offprint.algorithms.clustering.Metric;
import offprint.app.input.Reading;
import offprint.app.input.clustering.Coordinates;
import offprint.app.input.clustering.MatrixReader;
import offprint.app.input.clustering.ObjectMends;
import offprint.app.input.clustering.PointsReader;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.wording.Words;

/** Van Rijsbergen's Algorithm 47. */
@AutoService(Lesson.class)
public final class ClusteringLesson implements Lesson {
    private enum Kind {
        MATRIX,
        POINTS
    }

    private static final Field<Kind> KIND = Fields.choice(ObjectMends.KIND_FIELD, "Kind of data", Kind.class)
            .help("Dissimilarities, or coordinates to measure between.")
            .byDefault("matrix")
            .build();

    private static final Field<Metric> METRIC = ObjectFields.metric(KIND, Kind.POINTS);
    private static final Field<Boolean> SIMILARITIES = ObjectFields.similarities(KIND, Kind.MATRIX);

    private static final Field<Data> DATA = Fields.table(ObjectFields.DATA, "Data", 9, ClusteringLesson::data)
            .original("Z")
            .help("A row for each object. Or drop a CSV or PHYLIP file.")
            .limit("2 to " + ObjectFields.MOST_TESTED + " objects")
            .byDefault("A\nB 1\nC 2 3\nD 8 9 7\nE 9 8 8 2\nF 12 11 13 6 5\nG 20 21 19 18 17 4")
            .build();

    private record Data(Dissimilarities objects, Optional<Coordinates> points) {}

    record Candidate(List<String> members, double level, double diameter, double isolation, boolean accepted) {}

    record Result(List<String> labels, List<Candidate> candidates, List<List<String>> clusters) {}

    @Override
    public String slug() {
        return ObjectFields.CLUSTERING;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(DATA, KIND, METRIC, SIMILARITIES);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Data data = inputs.get(DATA);
        List<String> labels = data.objects().labels();
        L1Clusters found = L1Clusters.of(data.objects());
        List<Candidate> candidates = found.candidates().stream()
                .map(set -> new Candidate(
                        set.members().stream().map(labels::get).toList(),
                        set.level(),
                        set.diameter(),
                        set.isolation(),
                        set.accepted()))
                .toList();
        Result result = new Result(
                labels,
                candidates,
                candidates.stream()
                        .filter(Candidate::accepted)
                        .map(Candidate::members)
                        .toList());
        Map<String, String> carried = ObjectFields.carried(inputs, DATA, KIND, METRIC, SIMILARITIES);
        carried.put("linkage", Words.key(Linkage.SINGLE));
        Handoff onward = new Handoff(ObjectFields.DENDROGRAM, "Draw the single-link tree", () -> carried);
        return new Outcome(
                result,
                List.of(),
                () -> report(
                        data.points().map(points -> new PointMap(points, inputs.text(DATA), false)),
                        new ClusterStory(data.objects(), found),
                        onward));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        Data data = inputs.get(DATA);
        return ClusterDrill.of(
                new ClusterStory(data.objects(), L1Clusters.of(data.objects())),
                data.points().orElseThrow());
    }

    private static Report report(Optional<PointMap> map, ClusterStory story, Handoff onward) {
        ClusterPlots plots = new ClusterPlots(story);
        List<Figure> figures = new ArrayList<>(List.of(new HeatMap(story).figure()));
        map.ifPresent(points -> figures.add(points.isFlat() ? 0 : 1, plots.scatter(points)));
        if (!story.found().candidates().isEmpty()) {
            figures.add(plots.test());
        }
        return Report.of(story.sentence(), story.headlines(), figures, story.steps())
                .handingOff(List.of(onward))
                .listing(
                        story.objects().labels().size() > EverySubset.MOST_OBJECTS
                                ? List.of("L1Clusters.java")
                                : List.of());
    }

    private static Reading<Data> data(String text, ColumnChoice columns, Inputs others) {
        return switch (others.get(KIND)) {
            case MATRIX ->
                MatrixReader.read(text, columns, others.get(SIMILARITIES), ObjectFields.MOST_TESTED)
                        .map(objects -> new Data(objects, Optional.empty()));
            case POINTS ->
                PointsReader.read(text, columns, ObjectFields.MOST_TESTED)
                        .map(points -> new Data(points.distances(others.get(METRIC)), Optional.of(points)));
        };
    }
}
