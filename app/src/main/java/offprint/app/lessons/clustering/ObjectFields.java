package offprint.app.lessons.clustering;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import offprint.algorithms.clustering.Metric;
import offprint.app.input.clustering.ObjectMends;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;

/** What the two lessons that read a matrix or points have in common. */
final class ObjectFields {
    static final String CLUSTERING = "clustering";
    static final String DENDROGRAM = "dendrogram";
    static final String DATA = "data";

    /** The test of a cluster draws the whole matrix, so it takes fewer objects than a tree does. */
    static final int MOST_TESTED = 200;

    private ObjectFields() {}

    /** It matters only while {@code kind} is {@code points}. */
    static Field<Metric> metric(Field<?> kind, Enum<?> points) {
        return Fields.choice("metric", "Distance", Metric.class)
                .help("Straight line, sum of gaps, or largest gap.")
                .byDefault("euclidean")
                .onlyWhen(kind, points)
                .build();
    }

    /** It matters only while {@code kind} is {@code matrix}. */
    static Field<Boolean> similarities(Field<?> kind, Enum<?> matrix) {
        return Fields.toggle(ObjectMends.SIMILARITIES_FIELD, "Similarities")
                .help("Large numbers mean alike, as in correlations.")
                .onlyWhen(kind, matrix)
                .build();
    }

    /** The reader's own text, to be read in the same way by the other lesson. */
    static Map<String, String> carried(Inputs inputs, Field<?> data, Field<?>... settings) {
        Map<String, String> texts =
                new HashMap<>(Map.of(data.name(), inputs.text(data), "columns", inputs.columnsText(data)));
        Stream.of(settings).forEach(field -> texts.put(field.name(), inputs.text(field)));
        return texts;
    }
}
