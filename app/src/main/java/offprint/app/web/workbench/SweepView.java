package offprint.app.web.workbench;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import offprint.app.lesson.Headline;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.run.Failure;
import offprint.app.run.Permalink;
import offprint.app.run.Permalinks;
import offprint.app.run.Sweep;
import offprint.app.run.Swept;
import offprint.app.web.http.PlotJson;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** A finished sweep: a small plot for each headline, a row for each value, and the same as a table to save. */
record SweepView(
        String sentence, String trouble, String label, List<String> labels, List<Chart> charts, List<Line> lines) {
    /** A quantity that spans more than this ratio gets a logarithmic axis. */
    private static final double WIDE = 300;

    record Chart(String label, String plot, String caption) {}

    /**
     * One value of the field.
     *
     * @param address of its run, or null if that could not be saved
     */
    record Line(double value, String shown, @Nullable String address, List<String> cells, String gap) {}

    static SweepView of(Swept swept, Permalinks permalinks) {
        Sweep sweep = swept.sweep();
        List<String> labels = swept.labels();
        List<Line> lines = swept.points().stream()
                .map(point -> new Line(
                        point.value(),
                        Numbers.exact(BigDecimal.valueOf(point.value())),
                        permalinks
                                .of(sweep.at(point.value()))
                                .map(Permalink::address)
                                .orElse(null),
                        labels.stream()
                                .map(label -> point.headline(label)
                                        .map(Headline::value)
                                        .orElse(Numbers.NONE))
                                .toList(),
                        point.gap()))
                .toList();
        long gaps = lines.stream().filter(line -> !line.gap().isEmpty()).count();
        String sentence = Words.count(lines.size(), "value") + " of "
                + Words.quote(sweep.field().label()) + ", from " + lines.get(0).shown() + " to "
                + lines.get(lines.size() - 1).shown() + "."
                + (gaps == 0 ? "" : " There is no run for " + (gaps == lines.size() ? "any" : gaps) + " of them.");
        String trouble = swept.stopped()
                .map(kind -> kind == Failure.Kind.DEADLINE
                        ? "The sweep ran out of time. Try fewer values, or a range with quicker runs."
                        : "The site was too busy to finish the sweep. Try again in a few seconds.")
                .orElse("");
        return new SweepView(
                sentence,
                trouble,
                sweep.field().label(),
                labels,
                IntStream.range(0, labels.size())
                        .mapToObj(i -> chart(swept, labels.get(i), Role.series(i)))
                        .toList(),
                lines);
    }

    static Table table(Swept swept) {
        Table.Builder<Swept.Point> table =
                Table.of(swept.points()).number(swept.sweep().field().name(), Swept.Point::value);
        swept.labels().forEach(label -> table.number(label, point -> point.number(label)));
        return table.text("Why there is no run", Swept.Point::gap).build();
    }

    private static Chart chart(Swept swept, String label, Role role) {
        Sweep sweep = swept.sweep();
        List<Swept.Point> points = swept.points();
        Points curve = Points.of(
                points.size(), i -> points.get(i).value(), i -> points.get(i).number(label));
        DoubleSummaryStatistics heights = points.stream()
                .mapToDouble(point -> point.number(label))
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean wide = heights.getMin() > 0 && heights.getMax() / heights.getMin() > WIDE;
        boolean whole = points.stream()
                .mapToDouble(point -> point.number(label))
                .filter(Double::isFinite)
                .allMatch(y -> y == Math.rint(y));
        Plot.Builder plot = Plot.on(
                        axis(sweep.field().label(), sweep.logarithmic(), sweep.isWhole()), axis(label, wide, whole))
                .add(Layer.of(Style.LINE, role, curve))
                .add(Layer.of(Style.MARKERS, role, curve).named(label));
        List<Swept.Point> gaps = points.stream()
                .filter(point -> !Double.isFinite(point.number(label)))
                .toList();
        if (!gaps.isEmpty()) {
            double floor = wide
                    ? heights.getMin() / Math.pow(heights.getMax() / heights.getMin(), 0.1)
                    : heights.getMin() - margin(heights);
            plot.add(Layer.of(
                    Style.CROSSES,
                    Role.ACCENT,
                    Points.of(gaps.size(), i -> gaps.get(i).value(), i -> floor)));
        }
        return new Chart(
                label,
                PlotJson.of(plot.build()),
                extremes(swept, label)
                        + (wide ? " The scale is logarithmic." : "")
                        + (gaps.isEmpty() ? "" : " A cross marks a gap."));
    }

    private static double margin(DoubleSummaryStatistics heights) {
        double span = heights.getMax() - heights.getMin();
        return (span > 0 ? span : Math.max(Math.abs(heights.getMin()), 1)) / 10;
    }

    private static String extremes(Swept swept, String label) {
        List<Swept.Point> drawn = swept.points().stream()
                .filter(point -> Double.isFinite(point.number(label)))
                .toList();
        Comparator<Swept.Point> byHeight = Comparator.comparingDouble(point -> point.number(label));
        Swept.Point least = Collections.min(drawn, byHeight);
        Swept.Point most = Collections.max(drawn, byHeight);
        Function<Swept.Point, String> shown =
                point -> point.headline(label).orElseThrow().value();
        return shown.apply(least).equals(shown.apply(most))
                ? "Always " + shown.apply(least) + "."
                : "Least " + shown.apply(least) + ", at " + Numbers.brief(least.value()) + "; greatest "
                        + shown.apply(most) + ", at " + Numbers.brief(most.value()) + ".";
    }

    private static Axis axis(String title, boolean logarithmic, boolean whole) {
        if (logarithmic) {
            return Axis.of(title, Axis.Trait.LOGARITHMIC);
        }
        return whole ? Axis.of(title, Axis.Trait.WHOLE) : Axis.of(title);
    }
}
