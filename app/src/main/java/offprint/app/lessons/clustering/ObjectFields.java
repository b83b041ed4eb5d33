package offprint.app.lessons.clustering;

import java.util.HashMap;
import java.util.Map;
import offprint.algorithms.clustering.Metric;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.wording.Words;

/** What the two lessons that read a matrix or points have in common. */
final class ObjectFields {
    static final String CLUSTERING = "clustering";
    static final String DENDROGRAM = "dendrogram";
    static final String LIMIT = "2 to 200 objects";

    private ObjectFields() {}

    /** It matters only while {@code kind} is {@code points}. */
    static Field<Metric> metric(Field<?> kind, Enum<?> points) {
        return Fields.choice("metric", "Distance", Metric.class)
                .help("Straight line, sum of gaps, or largest gap.")
                .byDefault("euclidean")
                .onlyWhen(kind, points)
                .build();
    }

    /** The reader's own text, to be read in the same way by the other lesson. */
    static Map<String, String> carried(String data, Enum<?> kind, Metric metric) {
        return new HashMap<>(Map.of("data", data, "kind", Words.key(kind), "metric", Words.key(metric)));
    }
}
