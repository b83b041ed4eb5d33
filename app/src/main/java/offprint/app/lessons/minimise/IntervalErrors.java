package offprint.app.lessons.minimise;

import java.util.List;
import offprint.algorithms.minimise.Davidon;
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
import offprint.app.lessons.maps.Frame;

/** How wrong the slope along the first variable would be for every length of interval, beside the length that was chosen. */
record IntervalErrors(Problem problem, Search<Davidon.State> search) {
    private static final double SHORTEST = 1e-15;
    private static final double LONGEST = 1;

    /** Two for each power of ten. */
    private static final int LENGTHS = 31;

    Figure figure(List<Frame> frames) {
        String name = problem.names().get(0);
        Plot.Builder plot = Plot.on(
                Axis.of("Interval in " + name, Axis.Trait.LOGARITHMIC),
                Axis.of("Error in the slope", Axis.Trait.LOGARITHMIC));
        for (int from = 0, to = 0; from < frames.size(); from = to) {
            int index = entryAt(frames.get(from));
            while (to < frames.size() && entryAt(frames.get(to)) == index) {
                to++;
            }
            draw(plot, search.history().get(index), new During(from + 1, to));
        }
        Sample last = search.history().get(search.history().size() - 1).at();
        Points forward = curve(last, false);
        Points central = curve(last, true);
        Table data = Table.ofRows(LENGTHS)
                .significant("Interval at the last point", 3, forward::x)
                .significant("Error of a forward difference", 3, forward::y)
                .significant("Error of a central difference", 3, central::y)
                .build();
        String caption = "The error that each interval would give in the slope along " + name
                + ", at this step’s point. Short ones suffer from rounding, and long ones from bending. The ring is the method’s choice.";
        return new Figure("choice", "How near?", caption, plot.build(), data).throughout();
    }

    private int entryAt(Frame frame) {
        return Math.min(frame.reached(), search.history().size()) - 1;
    }

    private void draw(Plot.Builder plot, Search.Entry<Davidon.State> entry, During during) {
        plot.add(Layer.of(Style.LINE, Role.BLUE, curve(entry.at(), false))
                .listedAs("Step one way")
                .shown(during));
        plot.add(Layer.of(Style.DASHED, Role.GREEN, curve(entry.at(), true))
                .listedAs("Step both ways")
                .shown(during));
        Davidon.State state = entry.state();
        if (!state.intervals().isEmpty()) {
            Points chosen = Points.of(
                    Math.abs(state.intervals().get(0)), state.gradient().get(0) - exactSlope(entry.at()));
            plot.add(Layer.of(Style.RINGS, Role.VERMILION, chosen.errors())
                    .listedAs("Chosen")
                    .shown(during));
        }
    }

    private Points curve(Sample at, boolean central) {
        double exact = exactSlope(at);
        return Points.sampledByRatio(SHORTEST, LONGEST, LENGTHS, length -> {
                    double ahead = valueAside(at, length);
                    double slope =
                            central ? (ahead - valueAside(at, -length)) / (2 * length) : (ahead - at.value()) / length;
                    return slope - exact;
                })
                .errors();
    }

    private double valueAside(Sample at, double by) {
        double[] point = problem.named(at).array();
        point[0] += by;
        return problem.function().value(point);
    }

    private double exactSlope(Sample at) {
        return problem.function().gradient(problem.named(at).array())[0];
    }
}
