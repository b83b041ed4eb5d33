package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.SumShape;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Numbers;

/** The first rounds of the bisection that finds a band's width, as phases of the player. */
record WidthSearch(BandShape shape, Band band, double width) {
    private static final int ROUNDS = 4;

    /** Two distances from the centre, between which the band falls to half its height. */
    private record Bracket(double inside, double outside) {
        double middle() {
            return (inside + outside) / 2;
        }
    }

    List<Step> phases() {
        List<Bracket> brackets = brackets();
        List<Step> phases = new ArrayList<>();
        phases.add(Step.phase("Where does the band fall to half its height? Somewhere between its centre and "
                        + Numbers.brief(brackets.get(0).outside(), 4) + " away.")
                .in("bracket")
                .with("inside", 0)
                .with("outside", brackets.get(0).outside()));
        for (int round = 1; round < brackets.size(); round++) {
            double middle = brackets.get(round - 1).middle();
            Bracket after = brackets.get(round);
            phases.add(Step.phase("Try the middle, " + Numbers.brief(middle, 4) + " away. The band has "
                            + Numbers.fixed(shareAt(middle), 3) + " of its height there, so look "
                            + (after.inside() == middle ? "further out." : "further in."))
                    .in("bisect")
                    .with("middle", middle)
                    .with("inside", after.inside())
                    .with("outside", after.outside()));
        }
        return phases;
    }

    /** The phases are the first positions of the player. */
    void draw(Plot.Builder plot, Axis.Range range) {
        double centre = band.centre();
        double peak = shape.absorbance(band, centre);
        List<Bracket> brackets = brackets();
        plot.add(Layer.of(Style.DASHED, Role.MUTED, Points.of(range.min(), peak / 2, range.max(), peak / 2))
                .listedAs("half height")
                .shown(new During(1, brackets.size())));
        for (int round = 0; round < brackets.size(); round++) {
            Bracket bracket = brackets.get(round);
            During during = During.step(round + 1);
            plot.add(Layer.of(
                            Style.TINT,
                            Role.ORANGE,
                            Points.box(centre - bracket.outside(), centre - bracket.inside(), 0, peak))
                    .listedAs("the crossing is in here")
                    .shown(during));
            if (round > 0) {
                double tried = brackets.get(round - 1).middle();
                plot.add(Layer.of(Style.MARKERS, Role.ACCENT, Points.of(centre - tried, peak * shareAt(tried)))
                        .listedAs("tried")
                        .shown(during));
            }
        }
    }

    /** The first is the one with which the band's shape starts its search. */
    private List<Bracket> brackets() {
        double beyond = shape instanceof SumShape sum
                ? Math.max(sum.cauchyWidth(band), sum.gaussWidth(band))
                : 1 / Math.max(Math.abs(band.x3()), Math.abs(band.fourth()));
        return Stream.iterate(
                        new Bracket(0, beyond),
                        last -> last.middle() < width / 2
                                ? new Bracket(last.middle(), last.outside())
                                : new Bracket(last.inside(), last.middle()))
                .limit(ROUNDS + 1L)
                .toList();
    }

    private double shareAt(double distance) {
        return shape.absorbance(band, band.centre() + distance) / shape.absorbance(band, band.centre());
    }
}
