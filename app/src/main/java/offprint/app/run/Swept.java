package offprint.app.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import offprint.app.lesson.Field;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;

/**
 * What came of a sweep.
 *
 * @param stopped why the last values were not reached, if they were not
 */
public record Swept(Sweep sweep, List<Point> points, Optional<Failure.Kind> stopped) {
    /**
     * One value.
     *
     * @param gap why it has no headlines, or empty
     */
    public record Point(double value, List<Headline> headlines, String gap) {
        public Optional<Headline> headline(String label) {
            return headlines.stream()
                    .filter(headline -> headline.label().equals(label))
                    .findFirst();
        }

        public double number(String label) {
            return headline(label).map(Headline::number).orElse(Double.NaN);
        }
    }

    /**
     * Runs the values in turn, all within one deadline. Each queues like any other run, so a sweep holds nobody up.
     * Progress is told how many are done.
     */
    public static Swept of(Sweep sweep, Runner runner, IntConsumer progress) {
        long end = System.nanoTime() + runner.deadline().toNanos();
        List<Point> points = new ArrayList<>();
        Optional<Failure.Kind> stopped = Optional.empty();
        for (double value : sweep.values()) {
            Duration left = Duration.ofNanos(end - System.nanoTime());
            if (stopped.isEmpty()) {
                try {
                    points.add(point(sweep, value, runner.headlines(sweep.at(value), left)));
                    progress.accept(points.size());
                    continue;
                } catch (Failure failure) {
                    stopped = Optional.of(System.nanoTime() - end >= 0 ? Failure.Kind.DEADLINE : failure.kind());
                }
            }
            points.add(new Point(value, List.of(), "Not reached."));
        }
        return new Swept(sweep, points, stopped);
    }

    /** Of the headlines that are a number at some value, in the order that runs give them. */
    public List<String> labels() {
        return points.stream()
                .flatMap(point -> point.headlines().stream())
                .filter(headline -> Double.isFinite(headline.number()))
                .map(Headline::label)
                .distinct()
                .toList();
    }

    private static Point point(Sweep sweep, double value, Run run) {
        Map<String, String> labels =
                sweep.base().entry().fields().stream().collect(Collectors.toMap(Field::name, Field::label));
        return new Point(
                value,
                run.report().map(Report::headlines).orElse(List.of()),
                run.errors().stream()
                        .map(error ->
                                (error.field().equals(sweep.field().name()) ? "" : labels.get(error.field()) + ": ")
                                        + error.message())
                        .collect(Collectors.joining(" ")));
    }
}
