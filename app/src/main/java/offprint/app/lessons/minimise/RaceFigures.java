package offprint.app.lessons.minimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Contest;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Search;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.SearchMap;
import offprint.app.lessons.maps.Strides;

/**
 * A race drawn as it goes. The first position of the player is the start, and each later one is a reading of the clock.
 *
 * @param clock the cost at each of those readings
 */
record RaceFigures(Problem problem, Contest race, List<Integer> clock) {
    private static final int MOST_STAIRS = 150;

    Figure staircases(Table runs) {
        int end = clock.get(clock.size() - 1);
        boolean lopsided = end
                > 10
                        * race.runners().stream()
                                .mapToInt(Contest.Runner::cost)
                                .min()
                                .orElseThrow();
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
    private void staircase(Plot.Builder plot, Contest.Runner runner, DoubleUnaryOperator height) {
        Entrant look = Entrant.of(runner);
        List<Search.Improvement> found = runner.search().improvements();
        List<Integer> stairs = Strides.positions(found.size(), MOST_STAIRS).stream()
                .map(i -> runner.price() * found.get(i).evaluation())
                .toList();
        int paid = runner.price();
        boolean finished = false;
        for (int position = 1; !finished; position++) {
            int from = paid;
            int to = position == 1 ? from : Math.max(from, Math.min(clock.get(position - 2), runner.cost()));
            finished = to == runner.cost();
            List<Integer> costs = Stream.of(
                            Stream.of(from), stairs.stream().filter(cost -> from < cost && cost < to), Stream.of(to))
                    .flatMap(part -> part)
                    .toList();
            Points line = Points.of(
                    2 * costs.size() - 1,
                    i -> costs.get((i + 1) / 2),
                    i -> height.applyAsDouble(RaceStory.bestAt(runner, costs.get(i / 2))));
            plot.add(Layer.of(look.style(), look.role(), line)
                    .listedAs(look.name())
                    .shown(During.onward(position)));
            Points head = Points.of(to, line.y(line.size() - 1));
            plot.add(Layer.of(Style.MARKERS, look.role(), head)
                    .named(look.name())
                    .shown(finished ? During.onward(position) : During.step(position)));
            paid = to;
        }
    }

    Figure paths(Table runs) {
        SearchMap map = map();
        Plot.Builder plot = map.still(pen -> pen.labelStart(problem.first()));
        Optional<Crawl> crawl = Crawl.in(race);
        crawl.ifPresent(simplex -> {
            for (int i = 0;
                    i < clock.size()
                            && (i == 0 || clock.get(i - 1) < simplex.runner().cost());
                    i++) {
                simplex.draw(map.pen(plot, During.onward(i + 2)), Style.FAINT, clock.get(i));
                simplex.draw(map.pen(plot, During.step(i + 2)), Style.BOX, clock.get(i));
            }
        });
        race.runners().forEach(runner -> path(map, plot, runner));
        String caption = "Each path goes as far as the same cost takes it. "
                + (crawl.isPresent()
                        ? "The shaded shape is Nelder–Mead’s simplex, and the faint ones are its trail. "
                        : "")
                + problem.land().legend() + " Drag the start, or click to move it.";
        return new Figure("map", "Map", caption, plot.build(), runs)
                .throughout()
                .withHandles(problem.startHandles());
    }

    /** Adds at each reading of the clock the stretch of its path that a runner has paid for since the last. */
    private void path(SearchMap map, Plot.Builder plot, Contest.Runner runner) {
        Entrant look = Entrant.of(runner);
        List<Sample> path = SearchReport.path(runner.search());
        map.pen(plot, During.onward(1)).mark(look.style(), look.role(), look.name(), path.subList(0, 1));
        int walked = 1;
        for (int i = 0; walked < path.size(); i++) {
            boolean finished = clock.get(i) >= runner.cost();
            int reached = finished ? path.size() : entriesPaidFor(runner, clock.get(i));
            if (reached > walked) {
                map.pen(plot, During.onward(i + 2))
                        .mark(look.style(), look.role(), look.name(), path.subList(walked - 1, reached));
            }
            map.pen(plot, finished ? During.onward(i + 2) : During.step(i + 2))
                    .mark(Style.MARKERS, look.role(), "", path.subList(reached - 1, reached));
            walked = reached;
        }
    }

    /** Nelder–Mead's latest move at each step, close up. */
    Figure simplex(Crawl crawl, List<Step> steps, Table runs) {
        List<Frame> frames = IntStream.range(0, steps.size())
                .mapToObj(i -> crawl.frame(steps.get(i), i == 0 ? 1 : clock.get(i - 1)))
                .toList();
        String marks = "Nelder–Mead’s latest move turned the dashed simplex into the shaded one."
                + (problem.names().size() > 2 ? " Only two of its variables are shown." : "");
        Figure closeup = map().closeup(frames, marks, runs);
        return new Figure("simplex", "Simplex", closeup.caption(), closeup.picture(), runs).throughout();
    }

    /** How many entries of its history a runner has paid for by some cost. The start always counts. */
    static int entriesPaidFor(Contest.Runner runner, int cost) {
        List<? extends Search.Entry<?>> history = runner.search().history();
        int paidFor = 1;
        while (paidFor < history.size() && history.get(paidFor).evaluations() * runner.price() <= cost) {
            paidFor++;
        }
        return paidFor;
    }

    private SearchMap map() {
        Stream<Sample> paths = race.runners().stream().flatMap(runner -> SearchReport.path(runner.search()).stream());
        Stream<Sample> corners = Crawl.in(race).stream().flatMap(crawl -> crawl.firstCorners().stream());
        return new SearchMap(problem.land(), Stream.concat(paths, corners).toList(), best());
    }

    private Sample best() {
        return Collections.min(
                race.runners().stream().map(runner -> runner.search().best()).toList(),
                Comparator.comparingDouble(Sample::value));
    }
}
