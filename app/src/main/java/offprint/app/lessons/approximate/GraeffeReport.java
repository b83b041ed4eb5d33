package offprint.app.lessons.approximate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Aberth;
import offprint.algorithms.approximate.Graeffe;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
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
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

/** Roots being pulled apart. */
record GraeffeReport(Graeffe table, List<Graeffe.Group> groups, List<Aberth.Root> roots) {
    private static final int ANGLES = 181;

    Report report() {
        GraeffeStory story = new GraeffeStory(table);
        return Report.of(
                sentence(),
                List.of(
                        Headline.of("Sizes told apart", groups.size(), groups.size() + " of " + table.degree()),
                        Headline.of(
                                "Squaring that overflows a double",
                                table.overflow().stream()
                                        .asDoubleStream()
                                        .findAny()
                                        .orElse(Double.NaN),
                                table.overflow().stream()
                                        .mapToObj(Numbers::whole)
                                        .findAny()
                                        .orElse("none"))),
                List.of(
                        new GraeffeRows(story).figure(),
                        estimates(story).asEmblem(),
                        new RaisedRoots(story, roots).figure(),
                        digits(),
                        circles(),
                        Figure.of(
                                "roots",
                                "Roots",
                                "Each group of roots, largest first, with the geometric mean of their sizes. Only a root that is alone is known to be real, and the polynomial has been checked to change sign there.",
                                Table.of(groups)
                                        .whole("Roots", Graeffe.Group::size)
                                        .significant("Size", 8, Graeffe.Group::modulus)
                                        .significant(
                                                "Real root",
                                                8,
                                                group -> group.realRoot().orElse(Double.NaN))
                                        .build()),
                        new AllRoots(story, roots).figure()),
                story.steps());
    }

    private String sentence() {
        List<String> real = groups.stream()
                .flatMapToDouble(group -> group.realRoot().stream())
                .mapToObj(GraeffeReport::write)
                .toList();
        List<String> shared = groups.stream()
                .filter(group -> group.size() > 1)
                .map(group -> group.size() + " of mean size " + write(group.modulus()))
                .toList();
        String together = shared.isEmpty() ? "" : " Roots that stay together: " + Words.list(shared) + ".";
        if (real.isEmpty()) {
            return "No root stands alone." + together;
        }
        String several = shared.isEmpty() ? "The roots are all real: " : "The real roots that stand alone are ";
        return (real.size() == 1 ? "One root stands alone, and is real: " : several) + Words.list(real) + "."
                + together;
    }

    private static String write(double value) {
        return Numbers.brief(value, 8);
    }

    private Figure estimates(GraeffeStory story) {
        Plot.Builder plot =
                Plot.on(Axis.of("Squarings", Axis.Trait.WHOLE).spanning(-0.3, table.squarings() + 0.3), sizeAxis());
        Table.Builder<Integer> data = Table.ofRows(table.squarings() + 1).whole("Squarings", m -> m);
        for (int root = 1; root <= table.degree(); root++) {
            int k = root;
            for (int m = 0; m <= table.squarings(); m++) {
                int from = Math.max(0, m - 1);
                plot.add(Layer.of(
                                Style.LINKED,
                                Role.series(k - 1),
                                Points.of(from, table.modulus(from, k - 1, k), m, table.modulus(m, k - 1, k)))
                        .named("Ratio " + k)
                        .shown(During.onward(story.positionOf(m))));
            }
            data.significant("Ratio " + k, 10, m -> table.modulus(m, k - 1, k));
        }
        // From the lowest up, so that labels which have to make room stay in order.
        groups.stream()
                .sorted(Comparator.comparingDouble(Graeffe.Group::modulus))
                .forEach(group -> plot.label(new Plot.Label(
                        table.squarings(),
                        group.modulus(),
                        Numbers.brief(group.modulus()),
                        Role.INK,
                        Plot.Side.ABOVE,
                        During.onward(story.positionOf(table.squarings())))));
        return new Figure(
                        "estimates",
                        "Sizes",
                        "Each line is one ratio of coefficients, which is the size of a root once that root stands alone. This is our reconstruction of Algorithm 256.",
                        plot.build(),
                        data.build())
                .throughout();
    }

    private Axis sizeAxis() {
        double largest = groups.get(0).modulus();
        double highest = IntStream.rangeClosed(0, table.squarings())
                .mapToDouble(m -> table.modulus(m, 0, 1))
                .filter(Double::isFinite)
                .reduce(largest, Math::max);
        return largest > 20 * groups.get(groups.size() - 1).modulus()
                ? Axis.of("Size of the root", Axis.Trait.LOGARITHMIC)
                : Axis.of("Size of the root").spanning(0, 1.15 * Math.min(highest, 2.5 * largest));
    }

    private Figure digits() {
        int size = table.squarings() + 1;
        Plot.Builder plot = Plot.on(Axis.of("Squarings", Axis.Trait.WHOLE), Axis.of("Power of ten"))
                .rule(new Plot.Rule(308, "doubles end here", Role.INK));
        Table.Builder<Integer> data = Table.ofRows(size).whole("Squarings", m -> m);
        IntStream.rangeClosed(1, table.degree()).forEach(k -> {
            plot.add(Layer.of(Style.LINKED, Role.series(k - 1), Points.of(size, m -> m, m -> table.digits(m, k)))
                    .named("Coefficient " + k));
            plot.label(new Plot.Label(
                    size - 1, table.digits(size - 1, k), "b" + k, Role.series(k - 1), Plot.Side.RIGHT, During.ALWAYS));
            data.fixed("Coefficient " + k, 2, m -> table.digits(m, k));
        });
        return new Figure(
                "digits",
                "Growth",
                "Each line is one coefficient, b1 onwards, and two may coincide. Once the roots have parted, its power of ten doubles with every squaring. "
                        + (table.overflow().isPresent()
                                ? "Above the dashed line, a double would overflow."
                                : "None has yet passed 308.25, where a double would overflow."),
                plot.build(),
                data.build());
    }

    private Figure circles() {
        Plot.Builder plot = Plot.on(
                Axis.of("Angle, in degrees").spanning(0, 180),
                Axis.of("|p|, beside its largest term", Axis.Trait.LOGARITHMIC));
        Table.Builder<Integer> data = Table.ofRows(ANGLES).whole("Angle", angle -> angle);
        for (int i = 0; i < groups.size(); i++) {
            Points sizes = round(groups.get(i).modulus());
            String name = "Size " + Numbers.brief(groups.get(i).modulus());
            Layer layer = Layer.of(Style.LINE, Role.series(i), sizes.sizes(1e-4));
            int dip = IntStream.range(0, ANGLES)
                    .boxed()
                    .min(Comparator.comparingDouble(sizes::y))
                    .orElseThrow();
            plot.addLabelled(groups.size() > 6 ? layer.named(name) : layer.listedAs(name), dip, Plot.Side.RIGHT);
            data.number(name, sizes::y);
        }
        return new Figure(
                "circles",
                "Round the circle",
                "The polynomial on the circle of each group’s mean size. A dip to zero at 0° is a positive root, at 180° a negative one, and between them a complex pair.",
                plot.build(),
                data.build());
    }

    /** The terms are scaled through their logarithms, since a twentieth power of the radius may overflow. */
    private Points round(double radius) {
        double[] logs = IntStream.rangeClosed(0, table.degree())
                .mapToDouble(k -> table.digits(0, k) - k * Math.log10(radius))
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        List<Double> terms = IntStream.range(0, logs.length)
                .mapToObj(k -> table.rows().get(0).get(k).signum() * Math.pow(10, logs[k] - largest))
                .toList();
        return Points.sampled(0, 180, ANGLES, degrees -> {
            Complex turn = ComplexUtils.polar2Complex(1, Math.toRadians(degrees));
            Complex sum = Complex.ZERO;
            for (double term : terms) {
                sum = sum.multiply(turn).add(term);
            }
            return sum.norm();
        });
    }
}
