package offprint.app.lessons.spectra;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import offprint.algorithms.spectra.Iteration;
import offprint.algorithms.spectra.Iteration.Trial;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.spectra.FitSteps.Frame;
import offprint.app.wording.Numbers;

/** How the search of a fit went. */
final class SearchFigures {
    private static final Axis SUM_OF_SQUARES = Axis.of("Sum of squares", Axis.Trait.LOGARITHMIC);
    private static final int TRIALS = 4;
    /** Later iterations lie on top of one another. */
    private static final int MOST_NUMBERED = 3;

    private SearchFigures() {}

    static Figure convergence(FitStory story) {
        List<Iteration> log = story.fit().iterations();
        IntToDoubleFunction after = story.steps()::sumAfter;
        Plot.Builder plot = Plot.on(Axis.of("Iterations done", Axis.Trait.WHOLE), SUM_OF_SQUARES);
        int drawn = 0;
        for (Frame frame : story.steps().wholeFrames()) {
            int from = drawn;
            Points stretch = Points.of(frame.done() - from + 1, i -> from + i, i -> after.applyAsDouble(from + i));
            plot.add(Layer.of(Style.LINKED, Role.ACCENT, stretch)
                    .named("sum of squares")
                    .shown(onward(frame)));
            plot.add(Layer.of(Style.RINGS, Role.INK, Points.of(frame.done(), after.applyAsDouble(frame.done())))
                    .shown(frame.held()));
            drawn = frame.done();
        }
        Table data = Table.of(log)
                .counter("Iteration")
                .significant("FS at its start", 4, line -> line.misfit().sumOfSquares())
                .significant("GL", 4, Iteration::gradientLength)
                .fixed("WFM", 1, line -> line.misfit().largestAt())
                .significant("FM", 4, line -> line.misfit().largest())
                .build();
        String caption = "The sum of squares goes from " + Numbers.significant(after.applyAsDouble(0), 3) + " to "
                + Numbers.significant(after.applyAsDouble(log.size()), 3)
                + ". The data table is laid out like the log of the 1968 program.";
        return new Figure("log", "Progress", caption, plot.build(), data)
                .whilePlaying("The sum of squares after each iteration so far. The ring marks the player’s step.");
    }

    static Figure trials(FitStory story) {
        List<Iteration> log = story.fit().iterations();
        Plot.Builder plot = Plot.on(Axis.of("Damping, p", Axis.Trait.LOGARITHMIC), SUM_OF_SQUARES);
        int drawn = 0;
        for (Frame frame : story.steps().wholeFrames()) {
            for (; drawn < frame.done(); drawn++) {
                addTrace(plot, log.get(drawn), drawn + 1, onward(frame));
            }
        }
        addSumToBeat(plot, log.get(0), During.step(1));
        for (Frame frame : story.steps().frames()) {
            story.steps().iterationOf(frame).ifPresent(iteration -> addTrials(plot, iteration, frame));
        }
        IntFunction<Trial> trialAt = row -> log.get(row / TRIALS).trials().get(row % TRIALS);
        Table data = Table.ofRows(TRIALS * log.size())
                .whole("Iteration", row -> Math.floorDiv(row, TRIALS) + 1)
                .whole("Trial", row -> row % TRIALS + 1)
                .significant("Damping", 3, row -> trialAt.apply(row).damping())
                .significant("Sum of squares", 4, row -> trialAt.apply(row).sumOfSquares())
                .build();
        return new Figure(
                        "trials",
                        "Trials",
                        "Each iteration tries four dampings, numbered in order, and takes the lowest (ringed) if it beats the dashed line. Where the four lie level, the damping hardly mattered.",
                        plot.build(),
                        data)
                .throughout();
    }

    static Figure groups(FitStory story) {
        List<Iteration> log = story.fit().iterations();
        List<String> bands = story.fit().start().bands().stream()
                .map(band -> Numbers.fixed(band.centre(), 1))
                .toList();
        Axis lines = Axis.of("Iteration", Axis.Trait.WHOLE).spanning(0.5, log.size() + 0.5);
        Plot.Builder plot = Plot.on(
                lines,
                Axis.of("Band, by first guess (cm⁻¹)", Axis.Trait.REVERSED).naming(bands));
        IntFunction<Points> box = done -> Points.box(
                done - 0.42,
                done + 0.42,
                log.get(done - 1).firstBand() - 0.45,
                log.get(done - 1).lastBand() + 0.45);
        int drawn = 0;
        for (Frame frame : story.steps().frames()) {
            for (; drawn < frame.done(); drawn++) {
                plot.add(Layer.of(Style.TINT, Role.BLUE, box.apply(drawn + 1)).shown(onward(frame)));
            }
            if (frame.phase() || frame.done() > 0) {
                Points column = box.apply(frame.phase() ? frame.done() + 1 : frame.done());
                plot.add(Layer.of(frame.phase() ? Style.BOX : Style.SOLID, Role.ACCENT, column)
                        .shown(frame.during()));
            }
        }
        Table data = Table.of(log)
                .counter("Iteration")
                .whole("First band", Iteration::firstBand)
                .whole("Last band", Iteration::lastBand)
                .significant("Sum of squares afterwards", 4, Iteration::endSumOfSquares)
                .build();
        return new Figure(
                        "groups",
                        "Who moves",
                        "Each column is one iteration, and covers the bands that were free to move in it. The solid one is the player’s step. The baseline always moves.",
                        plot.build(),
                        data)
                .throughout();
    }

    private static During onward(Frame frame) {
        return During.onward(frame.during().from());
    }

    /** The thin line that an iteration leaves behind. */
    private static void addTrace(Plot.Builder plot, Iteration iteration, int number, During during) {
        Points line = byDamping(iteration);
        plot.add(Layer.of(Style.THIN, Role.MUTED, line)
                .listedAs("iterations so far")
                .shown(during));
        if (number <= MOST_NUMBERED && line.isDrawn(TRIALS - 1)) {
            plot.label(new Plot.Label(
                    line.x(TRIALS - 1),
                    line.y(TRIALS - 1),
                    "iteration " + number,
                    Role.MUTED,
                    Plot.Side.BELOW,
                    during));
        }
    }

    private static void addSumToBeat(Plot.Builder plot, Iteration iteration, During during) {
        Points points = byDamping(iteration);
        double before = iteration.misfit().sumOfSquares();
        plot.add(Layer.of(Style.DASHED, Role.BLUE, Points.of(points.x(0), before, points.x(TRIALS - 1), before))
                .listedAs("sum to beat")
                .shown(during));
    }

    private static void addTrials(Plot.Builder plot, Iteration iteration, Frame frame) {
        During during = frame.during();
        Points points = byDamping(iteration);
        addSumToBeat(plot, iteration, during);
        plot.add(Layer.of(Style.LINE, Role.ACCENT, points).shown(during));
        plot.add(Layer.of(Style.MARKERS, Role.ACCENT, points)
                .listedAs("this iteration’s trials")
                .shown(during));
        for (int number = 1; number <= TRIALS; number++) {
            Trial trial = iteration.trials().get(number - 1);
            plot.label(new Plot.Label(
                    trial.damping(),
                    trial.sumOfSquares(),
                    String.valueOf(number),
                    Role.ACCENT,
                    Plot.Side.ABOVE,
                    during));
            if (!frame.phase() && iteration.chosen().orElse(-1) == number - 1) {
                plot.add(Layer.of(Style.RINGS, Role.INK, Points.of(trial.damping(), trial.sumOfSquares()))
                        .listedAs("taken")
                        .shown(during));
            }
        }
    }

    private static Points byDamping(Iteration iteration) {
        List<Trial> sorted = iteration.trials().stream()
                .sorted(Comparator.comparingDouble(Trial::damping))
                .toList();
        return Points.of(sorted, Trial::damping, Trial::sumOfSquares);
    }
}
