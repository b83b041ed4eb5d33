package offprint.app.lessons.clustering;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
import offprint.algorithms.clustering.Ward;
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
import offprint.app.wording.Numbers;

/** Rohlf's Algorithm 81. */
@AutoService(Lesson.class)
public final class DendrogramLesson implements Lesson {
    static final String CUT_FIELD = "cut";
    static final String GROUPS_FIELD = "groups";

    private static final int MOST_OBJECTS = 500;

    private enum Kind {
        LEVELS,
        MATRIX,
        POINTS,
        NEWICK
    }

    private enum Rule {
        SINGLE,
        COMPLETE,
        AVERAGE,
        WARD;

        TreeMatrix cluster(Dissimilarities objects) {
            return switch (this) {
                case SINGLE -> Linkage.SINGLE.cluster(objects);
                case COMPLETE -> Linkage.COMPLETE.cluster(objects);
                case AVERAGE -> Linkage.AVERAGE.cluster(objects);
                case WARD -> Ward.cluster(objects);
            };
        }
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
    private static final Field<Rule> LINKAGE = Fields.choice("linkage", "Linkage", Rule.class)
            .help("The closest pair, the farthest, the mean, or the least added spread.")
            .byDefault("average")
            .onlyWhen(KIND, Kind.MATRIX, Kind.POINTS)
            .build();
    private static final Field<Metric> METRIC = ObjectFields.metric(KIND, Kind.POINTS);
    private static final Field<Boolean> STANDARDISE = Fields.toggle("standardise", "Standardise")
            .help("Divide each coordinate by its standard deviation, so that its unit does not matter.")
            .onlyWhen(KIND, Kind.POINTS)
            .build();
    private static final Field<Boolean> SIMILARITIES = ObjectFields.similarities(KIND, Kind.MATRIX);

    private static final Field<Tree> DATA = Fields.table(ObjectFields.DATA, "Data", 8, DendrogramLesson::tree)
            .original("LAB, LEV")
            .help("Levels are a label and a number to a line. Or drop a CSV, PHYLIP or Newick file.")
            .limit("2 to " + MOST_OBJECTS + " objects")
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

    private static final Field<OptionalInt> GROUPS = Fields.<OptionalInt>whole(
                    GROUPS_FIELD,
                    "Number of clusters",
                    (text, others) -> Reading.of(
                            text.isBlank()
                                    ? OptionalInt.empty()
                                    : OptionalInt.of(Fields.wholeNumber(
                                            text, 1, others.get(DATA).matrix().size()))))
            .tiedToData()
            .help("If it is given, it takes the place of the cut.")
            .limit("1 to the number of objects, or blank")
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
        return List.of(DATA, KIND, SCALE, LINKAGE, METRIC, STANDARDISE, SIMILARITIES, CUT, GROUPS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        TreeMatrix tree = inputs.get(DATA).matrix();
        OptionalInt groups = inputs.get(GROUPS);
        Cut cut = groups.isPresent() ? Cut.into(tree, groups.getAsInt()) : Cut.at(tree, inputs.get(CUT));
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
                cut.clusters(),
                inputs.get(DATA).aligned());
        List<Handoff> onward = handoffs(inputs);
        return new Outcome(
                result,
                notes(inputs, cut),
                () -> new DendrogramReport(tree, form, cut, result, new DendrogramStory(tree, form))
                        .report(inputs.get(DATA)
                                .points()
                                .map(points -> new PointMap(points, inputs.text(DATA), inputs.get(STANDARDISE))))
                        .handingOff(onward)
                        .listing(listings(inputs)));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return DendrogramDrill.of(inputs.get(DATA).matrix());
    }

    private static List<String> notes(Inputs inputs, Cut cut) {
        List<String> notes = new ArrayList<>();
        if (inputs.get(DATA).aligned()) {
            notes.add(
                    "The tips of this tree were at different depths. They have been lined up, so some branch lengths are lost.");
        }
        if (inputs.get(KIND) == Kind.POINTS
                && inputs.get(LINKAGE) == Rule.WARD
                && inputs.get(METRIC) != Metric.EUCLIDEAN) {
            notes.add(
                    "Ward’s levels measure spread only with straight-line distances. With these, its formula is merely applied to them.");
        }
        if (inputs.get(GROUPS).isPresent() && inputs.get(CUT).isPresent()) {
            notes.add("The number of clusters has taken the place of the cut. Leave it blank to cut at a level.");
        }
        if (cut.tied()) {
            notes.add(
                    "Several joins share the level " + Numbers.brief(cut.level().orElseThrow())
                            + ", so no cut gives this number of clusters. Those furthest right were undone, and another choice would be as good.");
        }
        return notes;
    }

    /** A finished tree needs no linkage. */
    private static List<String> listings(Inputs inputs) {
        List<String> files = new ArrayList<>(
                List.of("CentredForm.java", "TreeMatrix.java", "BentForm.java", "PrinterForm.java", "NewickForm.java"));
        if (inputs.get(KIND) == Kind.MATRIX || inputs.get(KIND) == Kind.POINTS) {
            files.addAll(
                    List.of("Agglomeration.java", inputs.get(LINKAGE) == Rule.WARD ? "Ward.java" : "Linkage.java"));
        }
        return files;
    }

    /** A finished tree no longer has the dissimilarities that the test of a cluster needs. */
    private static List<Handoff> handoffs(Inputs inputs) {
        Kind kind = inputs.get(KIND);
        Map<String, String> carried = ObjectFields.carried(inputs, DATA, KIND, METRIC, SIMILARITIES);
        boolean asTyped = kind == Kind.MATRIX || (kind == Kind.POINTS && !inputs.get(STANDARDISE));
        return asTyped && inputs.get(DATA).matrix().size() <= ObjectFields.MOST_TESTED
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
                        .map(points -> others.get(STANDARDISE) ? points.standardised() : points)
                        .map(points -> new Tree(
                                others.get(LINKAGE).cluster(points.distances(others.get(METRIC))),
                                false,
                                Optional.of(points)));
            case NEWICK -> NewickReader.read(text).map(root -> new Tree(root.toTreeMatrix(), root.isUneven()));
        };
    }
}
