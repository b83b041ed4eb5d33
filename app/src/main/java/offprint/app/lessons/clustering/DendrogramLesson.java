package offprint.app.lessons.clustering;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import offprint.algorithms.clustering.BentForm;
import offprint.algorithms.clustering.CentredForm;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.Linkage;
import offprint.algorithms.clustering.Metric;
import offprint.algorithms.clustering.NewickForm;
import offprint.algorithms.clustering.PrinterForm;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.input.Reading;
import offprint.app.input.clustering.Coordinates;
import offprint.app.input.clustering.LevelsReader;
import offprint.app.input.clustering.MatrixReader;
import offprint.app.input.clustering.NewickReader;
import offprint.app.input.clustering.ObjectMends;
import offprint.app.input.clustering.PointsReader;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;

/** Rohlf's Algorithm 81. */
@AutoService(Lesson.class)
public final class DendrogramLesson implements Lesson {
    static final String CUT_FIELD = "cut";

    private enum Kind {
        LEVELS,
        MATRIX,
        POINTS,
        NEWICK
    }

    private static final Field<Kind> KIND = Fields.choice(ObjectMends.KIND_FIELD, "Kind of data", Kind.class)
            .help("A finished tree, or data to cluster.")
            .byDefault("levels")
            .build();
    private static final Field<Scale> SCALE = Fields.choice("scale", "Levels measure", Scale.class)
            .help("Does a low level mean alike, or a high one?")
            .byDefault("dissimilarity")
            .onlyWhen(KIND, Kind.LEVELS)
            .build();
    private static final Field<Linkage> LINKAGE = Fields.choice("linkage", "Linkage", Linkage.class)
            .help("The closest pair, the farthest, or the mean.")
            .byDefault("average")
            .onlyWhen(KIND, Kind.MATRIX, Kind.POINTS)
            .build();
    private static final Field<Metric> METRIC = ObjectFields.metric(KIND, Kind.POINTS);
    private static final Field<Boolean> SIMILARITIES = ObjectFields.similarities(KIND, Kind.MATRIX);

    private static final Field<Tree> DATA = Fields.table(ObjectFields.DATA, "Data", 8, DendrogramLesson::tree)
            .original("LAB, LEV")
            .help("Levels are a label and a number to a line. Or drop a CSV, PHYLIP or Newick file.")
            .limit(ObjectFields.LIMIT)
            .byDefault("A 1\nB 4\nC 2\nD")
            .build();
    private static final Field<OptionalDouble> CUT = Fields.<OptionalDouble>number(
                    CUT_FIELD,
                    "Cut at",
                    (text, others) ->
                            Reading.of(text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Decimals.one(text))))
            .original("h")
            .tiedToData()
            .help("A level, or blank. Or drag it in the figure.")
            .build();

    private record Tree(TreeMatrix matrix, boolean aligned, Optional<Coordinates> points) {
        Tree(TreeMatrix matrix, boolean aligned) {
            this(matrix, aligned, Optional.empty());
        }
    }

    record Result(
            List<String> labels,
            List<Double> levels,
            List<List<Double>> stems,
            List<List<Double>> bars,
            List<Integer> bends,
            List<String> printer,
            String newick,
            List<List<String>> clusters,
            boolean aligned) {}

    @Override
    public String slug() {
        return ObjectFields.DENDROGRAM;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(DATA, KIND, SCALE, LINKAGE, METRIC, SIMILARITIES, CUT);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        TreeMatrix tree = inputs.get(DATA).matrix();
        OptionalDouble cut = inputs.get(CUT);
        CentredForm form = CentredForm.of(tree);

        Result result = new Result(
                tree.labels(),
                tree.levels(),
                Stream.concat(form.leaves().stream(), form.merges().stream().map(CentredForm.Merge::stem))
                        .map(stem -> List.of(stem.x(), stem.from(), stem.to()))
                        .toList(),
                form.merges().stream()
                        .map(merge -> List.of(merge.left().x(), merge.right().x(), merge.level()))
                        .toList(),
                BentForm.bends(tree).stream().map(object -> object + 1).toList(),
                PrinterForm.rows(tree),
                NewickForm.of(tree),
                cut.isPresent() ? tree.clusters(cut.getAsDouble()) : List.of(),
                inputs.get(DATA).aligned());
        List<String> notes = result.aligned()
                ? List.of(
                        "The tips of this tree were at different depths. They have been lined up, so some branch lengths are lost.")
                : List.of();
        List<Handoff> onward = handoffs(inputs);
        return new Outcome(
                result,
                notes,
                () -> new DendrogramReport(tree, form, cut, result, new DendrogramStory(tree, form))
                        .report(inputs.get(DATA).points().map(points -> new PointMap(points, inputs.text(DATA))))
                        .handingOff(onward)
                        .listing(listings(inputs.get(KIND))));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return DendrogramDrill.of(inputs.get(DATA).matrix());
    }

    /** A finished tree needs no linkage. */
    private static List<String> listings(Kind kind) {
        return kind == Kind.MATRIX || kind == Kind.POINTS
                ? List.of()
                : List.of(
                        "CentredForm.java", "TreeMatrix.java", "BentForm.java", "PrinterForm.java", "NewickForm.java");
    }

    /** A finished tree no longer has the dissimilarities that the test of a cluster needs. */
    private static List<Handoff> handoffs(Inputs inputs) {
        Kind kind = inputs.get(KIND);
        Map<String, String> carried = ObjectFields.carried(inputs, DATA, KIND, METRIC, SIMILARITIES);
        return kind == Kind.MATRIX || kind == Kind.POINTS
                ? List.of(new Handoff(
                        ObjectFields.CLUSTERING, "Find the clusters that every linkage shares", () -> carried))
                : List.of();
    }

    private static Reading<Tree> tree(String text, ColumnChoice columns, Inputs others) {
        Function<Dissimilarities, Tree> cluster =
                objects -> new Tree(others.get(LINKAGE).cluster(objects), false);
        return switch (others.get(KIND)) {
            case LEVELS -> LevelsReader.read(text, columns, others.get(SCALE)).map(matrix -> new Tree(matrix, false));
            case MATRIX ->
                MatrixReader.read(text, columns, others.get(SIMILARITIES)).map(cluster);
            case POINTS ->
                PointsReader.read(text, columns)
                        .map(points -> new Tree(
                                others.get(LINKAGE).cluster(points.distances(others.get(METRIC))),
                                false,
                                Optional.of(points)));
            case NEWICK -> NewickReader.read(text).map(root -> new Tree(root.toTreeMatrix(), root.isUneven()));
        };
    }
}
