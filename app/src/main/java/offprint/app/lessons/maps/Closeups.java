package offprint.app.lessons.maps;

import offprint.algorithms.minimise.Sample;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;

/** A plot that moves to a new window at each step of the player. */
public final class Closeups {
    private static final int COLUMNS = 25;
    private static final int ROWS = 19;

    private final Plot.Builder plot;

    public Closeups(String across, String up) {
        plot = Plot.on(Axis.of(across), Axis.of(up));
    }

    /**
     * Draws the ground of one step, on the slice through a point.
     *
     * @param origin one point, from which the axes are measured
     * @return a pen for the marks of that step
     */
    public Pen step(int step, Landscape land, Window window, Sample through, Points origin) {
        return steps(During.step(step), land, window, through, origin);
    }

    /** The same for several steps that share their ground. */
    Pen steps(During during, Landscape land, Window window, Sample through, Points origin) {
        plot.closeup(new Plot.Closeup(
                new Axis.Range(window.across(0) - origin.x(0), window.across(1) - origin.x(0)),
                new Axis.Range(window.up(0) - origin.y(0), window.up(1) - origin.y(0)),
                during));
        Pen pen = new Pen(plot, land, window, origin, during);
        pen.ground(through, COLUMNS, ROWS, true);
        return pen;
    }

    public Plot build() {
        return plot.build();
    }
}
