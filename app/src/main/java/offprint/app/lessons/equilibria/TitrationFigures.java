package offprint.app.lessons.equilibria;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Mixture;
import offprint.algorithms.equilibria.Refinement;
import offprint.algorithms.equilibria.Species;
import offprint.algorithms.equilibria.Titration;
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

/** The data beside the model, one colour to a group. */
final class TitrationFigures {
    private static final int CURVE_POINTS = 41;

    /** Below this share, complexes would be lost at the foot of a plain axis. */
    private static final double SCARCE = 0.2;

    private final Refinement fit;
    private final Scales scales;
    private final List<Titration.Point> points;
    private final List<Group> groups;

    /**
     * One titration.
     *
     * @param members the positions of its points
     * @param totals B at each log a that was measured
     */
    private record Group(int index, List<Integer> members, NavigableMap<Double, Double> totals) {
        String name() {
            double least = Collections.min(totals.values());
            return least == total()
                    ? "B = " + Numbers.brief(least)
                    : "B = " + Numbers.brief(total(), 3) + " to " + Numbers.brief(least, 3);
        }

        /** Before any dilution. */
        double total() {
            return Collections.max(totals.values());
        }

        /** On the straight line between the points on either side, so that a curve follows the dilution. */
        double totalAt(double logA) {
            Map.Entry<Double, Double> below = Objects.requireNonNullElse(totals.floorEntry(logA), totals.firstEntry());
            Map.Entry<Double, Double> above = Objects.requireNonNullElse(totals.ceilingEntry(logA), totals.lastEntry());
            double span = above.getKey() - below.getKey();
            return below.getValue()
                    + (span > 0 ? (above.getValue() - below.getValue()) * (logA - below.getKey()) / span : 0);
        }

        double to() {
            return totals.lastKey();
        }

        Plot.Label label(double x, double y) {
            return new Plot.Label(x, y, name(), Role.INK, Plot.Side.ABOVE, During.ALWAYS);
        }

        Points curve(DoubleUnaryOperator function) {
            return Points.sampled(totals.firstKey(), to(), CURVE_POINTS, function);
        }
    }

    TitrationFigures(Refinement fit) {
        this.fit = fit;
        scales = Scales.of(fit);
        points = fit.data().points();
        groups = IntStream.range(0, fit.data().groups()).mapToObj(this::group).toList();
    }

    /** The curves are those of each moment, and the last are the final ones. */
    Figure fit(List<Moment> moments) {
        Plot.Builder plot = Plot.on(scales.across(), scales.bound());
        if (moments.isEmpty()) {
            groups.forEach(group -> plot.add(curve(group, fit.species(), true, Style.LINE)));
        }
        for (int i = 0; i < moments.size(); i++) {
            Moment moment = moments.get(i);
            During during = During.step(i + 1);
            moment.tried()
                    .forEach(model -> plot.add(
                            curve(groups.get(0), model, true, Style.FAINT).shown(during)));
            groups.forEach(group -> plot.add(
                    curve(group, moment.model(), moment.shot() >= 0, Style.LINE).shown(during)));
        }
        IntToDoubleFunction z = i -> points.get(i).z();
        groups.forEach(group -> plot.add(dots(group, z)));
        for (Group group : extremes()) {
            int top = Collections.max(group.members(), Comparator.comparingDouble(z::applyAsDouble));
            plot.label(group.label(scales.turn(points.get(top).logA()), z.applyAsDouble(top)));
        }
        return new Figure(
                "fit",
                "Fit",
                "Dots are the data and lines the model." + scales.meaning()
                        + (groups.size() > 1 ? " Curves that differ from one B to the next need some q above 1." : ""),
                plot.build(),
                table());
    }

    private Layer curve(Group group, List<Species> model, boolean withOffset, Style style) {
        Mixture mixture = new Mixture(model);
        double offset = withOffset ? fit.offsets().get(group.index()) : 0;
        Points curve = group.curve(logA -> mixture.z(group.totalAt(logA), logA) + offset);
        return Layer.of(style, Role.series(group.index()), turned(curve)).named(group.name());
    }

    private Points turned(Points curve) {
        return Points.of(curve.size(), i -> scales.turn(curve.x(i)), curve::y);
    }

    Figure residuals() {
        double reach = 1.15
                * DoubleStream.concat(
                                DoubleStream.of(fit.sigma(), 1e-12),
                                fit.residuals().stream().mapToDouble(Math::abs))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow();
        Plot.Builder plot =
                Plot.on(scales.across(), Axis.of("Model less data, in Z").spanning(-reach, reach));
        groups.forEach(group -> plot.add(dots(group, fit.residuals()::get)));
        if (Double.isFinite(fit.sigma())) {
            plot.rule(new Plot.Rule(fit.sigma(), "+ sigma", Role.MUTED))
                    .rule(new Plot.Rule(-fit.sigma(), "− sigma", Role.MUTED));
        }
        return new Figure(
                "residuals",
                "Residuals",
                "With the right model these are shapeless noise. A wave or a trend means a missing or a wrong species.",
                plot.build(),
                table());
    }

    Figure shares() {
        List<Species> kept = fit.species().stream().filter(Species::isPresent).toList();
        Mixture mixture = new Mixture(kept);
        List<String> names = Stream.concat(kept.stream().map(Species::name), Stream.of("Free B"))
                .toList();
        List<List<Points>> shares = groups.stream()
                .map(group -> shares(group, mixture, kept.size()))
                .toList();
        boolean scarce = shares.stream()
                .map(own -> own.get(kept.size()))
                .allMatch(free -> IntStream.range(0, CURVE_POINTS).allMatch(i -> free.y(i) > 1 - SCARCE));
        Plot.Builder plot = Plot.on(
                scales.across(),
                scarce
                        ? Axis.of("Share of B", Axis.Trait.LOGARITHMIC).spanning(1e-6, 2)
                        : Axis.of("Share of B").spanning(-0.02, 1.05));
        IntToDoubleFunction logA = row -> shares.get(row / CURVE_POINTS).get(0).x(row % CURVE_POINTS);
        Table.Builder<Integer> table = Table.ofRows(groups.size() * CURVE_POINTS)
                .number("B", row -> groups.get(row / CURVE_POINTS).totalAt(logA.applyAsDouble(row)))
                .number("log a", logA::applyAsDouble);
        IntStream.range(0, names.size()).forEach(j -> {
            plot.add(Layer.of(
                            Style.LINE,
                            j == kept.size() ? Role.MUTED : Role.series(j),
                            Points.joined(shares.stream()
                                    .map(own -> turned(own.get(j)))
                                    .toList()))
                    .listedAs(names.get(j)));
            table.number(
                    names.get(j), row -> shares.get(row / CURVE_POINTS).get(j).y(row % CURVE_POINTS));
        });
        for (Group group : extremes()) {
            shares.get(group.index()).stream()
                    .limit(kept.size())
                    .max(Comparator.comparingDouble(curve -> curve.y(CURVE_POINTS - 1)))
                    .ifPresent(main -> plot.label(group.label(scales.turn(group.to()), main.y(CURVE_POINTS - 1))));
        }
        return new Figure(
                "shares",
                "Shares",
                "Where the B is. Each species has a line for every titration, of which those with the least and the greatest B are labelled. A species that never has much of a share cannot be measured well.",
                plot.build(),
                table.build());
    }

    /** A curve for each complex, and then one for free B. */
    private static List<Points> shares(Group group, Mixture mixture, int complexes) {
        Points across = group.curve(logA -> 0);
        List<double[]> at = IntStream.range(0, CURVE_POINTS)
                .mapToObj(i -> mixture.shares(group.totalAt(across.x(i)), across.x(i)))
                .toList();
        return IntStream.rangeClosed(0, complexes)
                .mapToObj(j -> Points.of(
                        CURVE_POINTS,
                        across::x,
                        i -> j < complexes
                                ? at.get(i)[j]
                                : Math.max(0, 1 - Arrays.stream(at.get(i)).sum())))
                .toList();
    }

    /** The groups with the least and the greatest total. A phone has no room to label them all, and one alone needs no label. */
    private List<Group> extremes() {
        if (groups.size() == 1) {
            return List.of();
        }
        Comparator<Group> byTotal = Comparator.comparingDouble(Group::total);
        return List.of(Collections.min(groups, byTotal), Collections.max(groups, byTotal));
    }

    private Layer dots(Group group, IntToDoubleFunction value) {
        return Layer.of(
                        points.size() > 200 ? Style.DOTS : Style.MARKERS,
                        Role.series(group.index()),
                        Points.of(
                                group.members(), i -> scales.turn(points.get(i).logA()), value::applyAsDouble))
                .listedAs(groups.size() > 1 ? group.name() : "Measured");
    }

    private Group group(int index) {
        List<Integer> members = IntStream.range(0, points.size())
                .filter(i -> points.get(i).group() == index)
                .boxed()
                .toList();
        NavigableMap<Double, Double> totals = new TreeMap<>();
        members.forEach(i -> totals.put(points.get(i).logA(), points.get(i).total()));
        return new Group(index, members, totals);
    }

    private Table table() {
        return Table.ofRows(points.size())
                .number("B", i -> points.get(i).total())
                .number("log a", i -> points.get(i).logA())
                .number("Z", i -> points.get(i).z())
                .number("Weight", i -> points.get(i).weight())
                .number("Model", i -> points.get(i).z() + fit.residuals().get(i))
                .significant("Residual", 3, fit.residuals()::get)
                .number(
                        "Offset of its group",
                        i -> fit.offsets().get(points.get(i).group()))
                .build();
    }
}
