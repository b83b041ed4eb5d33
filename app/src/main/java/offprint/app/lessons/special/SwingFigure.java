package offprint.app.lessons.special;

import java.util.Optional;
import offprint.algorithms.special.Mathieu;
import offprint.algorithms.special.Swing;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** The motion on each side of a characteristic value: in the middle of the stable band, and in the middle of the gap. */
final class SwingFigure {
    /** A band or a gap that is thinner than this shows nothing in so short a time, or is lost in the errors of the steps. */
    private static final double THINNEST = 0.02;

    private static final double DURATION = 8 * Math.PI;
    private static final int STEPS = 4000;
    private static final int MOST_DRAWN = 500;

    private SwingFigure() {}

    static Optional<Figure> of(Mathieu solution) {
        double a = solution.characteristicValue();
        int n = solution.order();
        // From the bottom up the curves are ce0, se1, ce1, se2, ce2, with a band above each ce.
        boolean even = solution.kind() == Mathieu.Kind.CE;
        Mathieu.Kind other = even ? Mathieu.Kind.SE : Mathieu.Kind.CE;
        double acrossBand =
                Mathieu.of(other, even ? n + 1 : n - 1, solution.q()).characteristicValue();
        double acrossGap =
                n == 0 ? 2 * a - acrossBand : Mathieu.of(other, n, solution.q()).characteristicValue();
        if (solution.q() == 0 || Math.min(Math.abs(acrossBand - a), Math.abs(acrossGap - a)) < THINNEST) {
            return Optional.empty();
        }
        return Optional.of(
                figure(new Swing((a + acrossBand) / 2, solution.q()), new Swing((a + acrossGap) / 2, solution.q())));
    }

    private static Figure figure(Swing stable, Swing unstable) {
        Points bounded = motion(stable);
        Points growing = motion(unstable);
        double furthest = growing.ys().map(Math::abs).max().orElseThrow();
        double usual = bounded.ys().map(Math::abs).max().orElseThrow();
        double reach = 1.1 * Math.max(usual, Math.min(furthest, 8 * usual));
        Plot plot = Plot.on(
                        Axis.of("Time, x").spanning(0, DURATION),
                        Axis.of("Displacement, y").spanning(-reach, reach))
                .add(Layer.of(
                                Style.DASHED,
                                Role.VERMILION,
                                growing.thinned(MOST_DRAWN).near(0, 100 * reach))
                        .listedAs("In the gap: a = " + Numbers.brief(unstable.a(), 4)))
                .add(Layer.of(Style.LINE, Role.BLUE, bounded.thinned(MOST_DRAWN))
                        .listedAs("In the band: a = " + Numbers.brief(stable.a(), 4)))
                .build();
        return new Figure(
                "swing",
                "Either side",
                "Two swings, let go from 1 with the same pumping and a stiffness on either side of the characteristic value. The solid one stays bounded, and the dashed one reaches "
                        + Numbers.brief(furthest, 2) + " in this time.",
                plot,
                Table.ofRows(bounded.size())
                        .number("x", bounded::x)
                        .number("In the band", bounded::y)
                        .number("In the gap", growing::y)
                        .build());
    }

    private static Points motion(Swing swing) {
        return Points.of(
                swing.follow(new Swing.State(0, 1, 0), DURATION / STEPS, STEPS), Swing.State::x, Swing.State::y);
    }
}
