package offprint.app.lessons.minimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Race;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.SearchMap;
import offprint.app.lessons.maps.Strides;

/**
 * A race drawn as it goes. The first position of the player is the start, and each later one is a reading of the clock.
 *
 * @param clock the cost at each of those readings
 */
record RaceFigures(Problem problem, Race race, List<Integer> clock) {
    private static final int MOST_STAIRS = 150;

    Figure staircases(Table runs) {
        int end = clock.get(clock.size() - 1);
        boolean lopsided = end
                > 10 * race.runners().stream().mapToInt(Race.Runner::cost).min().orElseThrow();
        double lowest = best().value();
        double gap = race.target() - lowest;
        // A method that reaches the lowest value itself would leave a logarithmic scale, so the stairs stop at a floor.
        DoubleUnaryOperator height = value -> Math.max(value - lowest, gap * 1e-6);
        Plot.Builder plot = Plot.on(
                Axis.of("Cost, in evaluations", lopsided ? Axis.Trait.LOGARITHMIC : Axis.Trait.WHOLE),
                Axis.of("Above the lowest found", Axis.Trait.LOGARITHMIC));
        race.runners().forEach(runner -> staircase(plot, runner, height));
        if (gap > 0 && Double.isFinite(gap)) {
            plot.rule(new Plot.Rule(gap, "target", Role.INK));
        }
        return new Figure(
                        "race",
                        "Race",
                        "The best value so far against the cost so far, down to a floor. The first staircase to cross the target wins.",
                        plot.build(),
                        runs)
                .throughout();
    }

    /** Adds at each reading of the clock the stairs that a runner has paid for since the last. */
    private void staircase(Plot.Builder plot, Race.Runner runner, DoubleUnaryOperator height) {
        String name = RaceReport.name(runner);
        List<Search.Improvement> found = runner.search().improvements();
        List<Integer> stairs = Strides.positions(found.size(), MOST_STAIRS).stream()
                .map(i -> runner.price() * found.get(i).evaluation())
                .toList();
        int paid = runner.price();
        for (int position = 1; position <= clock.size() + 1; position++) {
            int from = paid;
            int to = position == 1 ? from : Math.max(from, Math.min(clock.get(position - 2), runner.cost()));
            List<Integer> costs = Stream.of(
                            Stream.of(from), stairs.stream().filter(cost -> from < cost && cost < to), Stream.of(to))
                    .flatMap(part -> part)
                    .toList();
            Points line = Points.of(
                    2 * costs.size() - 1,
                    i -> costs.get((i + 1) / 2),
                    i -> height.applyAsDouble(RaceReport.bestAt(runner, costs.get(i / 2))));
            plot.add(Layer.of(style(runner), role(runner), line).listedAs(name).shown(During.onward(position)));
            Points head = Points.of(to, line.y(line.size() - 1));
            plot.add(Layer.of(Style.MARKERS, role(runner), head).named(name).shown(During.step(position)));
            paid = to;
        }
    }

    Figure paths(Table runs) {
        SearchMap map = new SearchMap(
                problem.land(),
                race.runners().stream()
                        .flatMap(runner -> SearchReport.path(runner.search()).stream())
                        .toList(),
                best());
        Plot.Builder plot = map.still(pen -> pen.labelStart(problem.first()));
        for (Race.Runner runner : race.runners()) {
            List<Sample> path = SearchReport.path(runner.search());
            List<? extends Search.Entry<?>> history = runner.search().history();
            map.pen(plot, During.step(1))
                    .mark(style(runner), role(runner), RaceReport.name(runner), path.subList(0, 1));
            int walked = 1;
            int paidFor = 1;
            for (int i = 0; i < clock.size(); i++) {
                int cost = clock.get(i);
                while (paidFor < history.size() && history.get(paidFor).evaluations() * runner.price() <= cost) {
                    paidFor++;
                }
                int reached = cost >= runner.cost() ? path.size() : paidFor;
                map.pen(plot, During.onward(i + 2))
                        .mark(style(runner), role(runner), RaceReport.name(runner), path.subList(walked - 1, reached));
                map.pen(plot, During.step(i + 2))
                        .mark(Style.MARKERS, role(runner), "", path.subList(reached - 1, reached));
                walked = reached;
            }
        }
        return new Figure(
                        "map",
                        "Map",
                        "The three paths, each as far as the same cost takes it. "
                                + problem.land().legend() + " Drag the start, or click to move it.",
                        plot.build(),
                        runs)
                .throughout()
                .withHandles(problem.startHandles());
    }

    private Sample best() {
        return Collections.min(
                race.runners().stream().map(runner -> runner.search().best()).toList(),
                Comparator.comparingDouble(Sample::value));
    }

    private static Style style(Race.Runner runner) {
        return switch (runner.method()) {
            case DIRECT_SEARCH -> Style.THIN;
            case FLETCHER_POWELL -> Style.LINE;
            case DAVIDON -> Style.DASHED;
        };
    }

    private static Role role(Race.Runner runner) {
        return switch (runner.method()) {
            case DIRECT_SEARCH -> Role.INK;
            case FLETCHER_POWELL -> Role.VERMILION;
            case DAVIDON -> Role.GREEN;
        };
    }
}
