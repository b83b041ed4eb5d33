package offprint.app.lessons.graphs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.graphs.Kruskal;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Where the lightest tree falls among all the trees of a connected graph. */
record TreeWeights(Census census, Kruskal kruskal) {
    private static final int MOST_BARS = 40;

    Figure figure() {
        return census.searched() ? spread() : range();
    }

    private Figure spread() {
        TreeMap<BigDecimal, Integer> counts = new TreeMap<>();
        census.found().trees().forEach(tree -> counts.merge(census.weightOf(tree), 1, Integer::sum));
        double least = kruskal.weight().doubleValue();
        double span = counts.lastKey().doubleValue() - least;
        boolean grouped = counts.size() > MOST_BARS && span > 0;
        double width = (span > 0 ? span : Math.max(1, Math.abs(least))) / MOST_BARS;
        Map<Double, Integer> bars = new TreeMap<>();
        counts.forEach((weight, trees) -> {
            double bin = Math.min(MOST_BARS - 1, Math.floor((weight.doubleValue() - least) / width));
            bars.merge(grouped ? least + (bin + 0.5) * width : weight.doubleValue(), trees, Integer::sum);
        });
        List<Points> boxes = new ArrayList<>();
        bars.forEach((middle, trees) -> boxes.add(Points.box(middle - width / 2, middle + width / 2, 0, trees)));
        double top = 1.15 * Collections.max(bars.values());
        Plot.Builder plot = Plot.on(
                Axis.of("Weight of the tree").spanning(least - 2 * width, least + span + 2 * width),
                Axis.of("Trees", Axis.Trait.WHOLE).spanning(0, top));
        boxes.forEach(box -> plot.add(Layer.of(Style.BOX, Role.BLUE, box)));
        plot.add(Layer.of(Style.DASHED, Role.ACCENT, Points.of(least, 0, least, top))
                .listedAs("Kruskal’s tree"));
        int equal = counts.firstEntry().getValue();
        Table data = Table.of(List.copyOf(counts.entrySet()))
                .exact("Weight", entry -> entry.getKey().stripTrailingZeros().toPlainString())
                .whole("Trees", Map.Entry::getValue)
                .build();
        return new Figure(
                "weights",
                "Among all trees",
                "Of " + Words.count(census.found().trees().size(), "tree") + ", "
                        + (equal == 1 ? "only Kruskal’s weighs" : Numbers.whole(equal) + " weigh")
                        + " as little as " + Numbers.exact(kruskal.weight())
                        + ". The first that the search finds weighs "
                        + Numbers.exact(census.weightOf(census.found().trees().get(0))) + ", and the heaviest "
                        + Numbers.exact(counts.lastKey())
                        + ". Each bar counts the trees " + (grouped ? "in a range of weights." : "of one weight."),
                plot.build(),
                data);
    }

    /** With no list of the trees, the heaviest comes from negating the weights, and the mean from each edge's share. */
    private Figure range() {
        List<BigDecimal> weights = census.list().weights();
        BigDecimal heaviest = Kruskal.of(
                        census.graph(), weights.stream().map(BigDecimal::negate).toList())
                .weight()
                .negate();
        BigDecimal mean = IntStream.range(0, weights.size())
                .mapToObj(edge -> weights.get(edge)
                        .multiply(new BigDecimal(census.byEdge().get(edge))))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(new BigDecimal(census.count()), MathContext.DECIMAL64);
        List<String> names = List.of("Kruskal’s", "Mean", "Heaviest");
        List<Double> values = Stream.of(kruskal.weight(), mean, heaviest)
                .map(BigDecimal::doubleValue)
                .toList();
        Plot.Builder plot = Plot.on(Axis.of("").naming(names), Axis.of("Weight of the tree"));
        for (int i = 0; i < names.size(); i++) {
            plot.bar(i + 1, values.get(i), i == 0 ? Style.SOLID : Style.BOX, Role.BLUE, Numbers.brief(values.get(i)));
        }
        return new Figure(
                "weights",
                "Among all trees",
                "There are too many trees to list, so the spread of their weights is not shown. The least, the mean and the greatest weight of all "
                        + Numbers.whole(census.count()) + " can be found without a list.",
                plot.build(),
                Table.ofRows(names.size())
                        .text("Tree", names::get)
                        .number("Weight", values::get)
                        .build());
    }
}
