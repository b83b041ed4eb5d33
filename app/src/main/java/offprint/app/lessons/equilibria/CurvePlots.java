package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.equilibria.Acid;
import offprint.algorithms.equilibria.AcidFit;
import offprint.algorithms.equilibria.Flask;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Words;

/** Four views of one titration curve. */
record CurvePlots(FittedCurve curve) {
    private static final int SAMPLES = 81;
    private static final int MOST_RESIDUALS = 200;

    /** A stretch of curve that rises by more than this is halved, so that a jump is drawn where it is. */
    private static final double LONGEST_RISE = 0.15;

    private static final int MOST_HALVINGS = 10;

    Figure fit() {
        Plot.Builder plot = Plot.on(volumes(), Axis.of("pH")).strip(Axis.of("Miss"));
        plot.add(dots(Points.of(curve.points(), Flask.Point::added, Flask.Point::ph)));
        Points level = Points.of(curve.points().get(0).added(), 0, curve.lastVolume(), 0);
        plot.add(Layer.of(Style.THIN, Role.MUTED, level).toStrip());
        List<AcidFit.Stage> stages = curve.fit().stages();
        for (int i = 0; i < stages.size(); i++) {
            Acid acid = stages.get(i).acid();
            boolean last = i == stages.size() - 1;
            During during = last ? During.onward(i + 1) : During.step(i + 1);
            Points misses = Points.of(
                    curve.points(),
                    Flask.Point::added,
                    point -> flask().miss(acid, point).weighted());
            plot.add(Layer.of(Style.LINE, Role.ACCENT, line(acid))
                    .listedAs("Calculated")
                    .shown(during));
            plot.add(Layer.of(Style.DOTS, Role.INK, last ? misses : misses.thinned(MOST_RESIDUALS))
                    .named("Miss")
                    .shown(during)
                    .toStrip());
        }
        String marks =
                "Dots are the readings, and the line is calculated. The strip shows each miss, in multiples of the expected error.";
        Table table = Table.of(curve.points())
                .number("Volume added (mL)", Flask.Point::added)
                .number("pH", Flask.Point::ph)
                .fixed("Calculated pH", 3, point -> flask().ph(curve.acid(), point.added()))
                .fixed(
                        "Miss in pH",
                        3,
                        point -> flask().miss(curve.acid(), point).ph())
                .fixed(
                        "Expected error",
                        3,
                        point -> flask().miss(curve.acid(), point).expected())
                .build();
        return new Figure(
                        "fit",
                        "Curve",
                        marks + " A wave or a trend there means that the model is wrong.",
                        plot.build(),
                        table)
                .whilePlaying(marks + " At step 0, drag a handle to change a guess.");
    }

    Figure slope() {
        List<Flask.Point> points = curve.points();
        List<Integer> gaps = IntStream.range(1, points.size())
                .filter(i -> points.get(i).added() > points.get(i - 1).added())
                .boxed()
                .toList();
        Points measured = Points.of(
                gaps,
                i -> (points.get(i).added() + points.get(i - 1).added()) / 2,
                i -> Math.abs(points.get(i).ph() - points.get(i - 1).ph())
                        / (points.get(i).added() - points.get(i - 1).added()));
        Points line = line(curve.acid());
        Plot plot = Plot.on(volumes(), Axis.of("Slope, pH per mL", Axis.Trait.LOGARITHMIC))
                .add(dots(Points.of(measured.size(), measured::x, i -> measured.y(i) > 0 ? measured.y(i) : Double.NaN)))
                .add(Layer.of(Style.LINE, Role.ACCENT, Points.of(line.size(), line::x, i -> steepness(line.x(i))))
                        .listedAs("Calculated"))
                .build();
        return new Figure(
                "slope",
                "Slope",
                "A peak marks an equivalence point, though a proton whose pKa is close to the next makes none. Each dot is the slope between two neighbouring readings that differ.",
                plot,
                Table.ofRows(measured.size())
                        .number("Volume added (mL)", measured::x)
                        .significant("Measured slope", 3, measured::y)
                        .significant("Calculated slope", 3, i -> steepness(measured.x(i)))
                        .build());
    }

    Figure shares() {
        Points across = Points.sampled(0, 14, 141, ph -> 0);
        Plot.Builder plot =
                Plot.on(Axis.of("pH").spanning(0, 14), Axis.of("Share").spanning(-0.02, 1.12));
        DoubleSummaryStatistics range = range();
        plot.add(Layer.of(
                        Style.TINT,
                        Role.MUTED,
                        Points.box(Math.max(0, range.getMin()), Math.min(14, range.getMax()), 0, 1))
                .named("Measured range"));
        Table.Builder<Integer> table = Table.ofRows(across.size()).number("pH", across::x);
        for (int j = 0; j <= flask().protons(); j++) {
            int lost = j;
            Points share = Points.of(across.size(), across::x, i -> curve.acid().shares(across.x(i))[lost]);
            double top = share.ys().max().orElse(0);
            int[] high = IntStream.range(0, share.size())
                    .filter(i -> share.y(i) >= 0.98 * top)
                    .toArray();
            plot.addLabelled(
                    Layer.of(Style.LINE, Role.series(j), share).named(form(j)),
                    high.length == 0 ? 0 : high[high.length / 2],
                    Plot.Side.ABOVE);
            table.fixed(form(j), 4, share::y);
        }
        return new Figure(
                "shares",
                "Shares",
                "Each line is one form of the substance, written without its charge. Neighbouring forms are equally common at a pKa. The shading covers the range of pH that was measured.",
                plot.build(),
                table.build());
    }

    Figure bjerrum() {
        List<Flask.Point> kept = curve.bjerrumPoints();
        int left = curve.points().size() - kept.size();
        DoubleSummaryStatistics range = range();
        Points line = Points.sampled(range.getMin(), range.getMax(), SAMPLES, this::held);
        Plot plot = Plot.on(Axis.of("pH"), Axis.of("Protons held, Z"))
                .add(dots(Points.of(kept, Flask.Point::ph, curve::held)))
                .add(Layer.of(Style.LINE, Role.ACCENT, line).listedAs("Calculated"))
                .build();
        return new Figure(
                "bjerrum",
                "Bjerrum plot",
                "Each dot is the mean number of protons held, worked out from one reading and the fitted concentration. The line comes from the constants."
                        + (left == 0
                                ? ""
                                : " It leaves out " + Words.count(left, "reading")
                                        + " whose pH is too extreme to give that number."),
                plot,
                Table.of(kept)
                        .significant("B", 4, curve::total)
                        .number("log a", point -> 0 - point.ph())
                        .fixed("Z", 4, curve::held)
                        .fixed("Calculated Z", 4, point -> held(point.ph()))
                        .build());
    }

    private Points line(Acid acid) {
        Points even = Points.sampled(
                curve.points().get(0).added(), curve.lastVolume(), SAMPLES / 2, v -> flask().ph(acid, v));
        List<Flask.Point> line = new ArrayList<>(List.of(new Flask.Point(even.x(0), even.y(0))));
        for (int i = 1; i < even.size(); i++) {
            extend(line, acid, new Flask.Point(even.x(i), even.y(i)), MOST_HALVINGS);
        }
        return Points.of(line, Flask.Point::added, Flask.Point::ph);
    }

    private void extend(List<Flask.Point> line, Acid acid, Flask.Point to, int halvings) {
        Flask.Point from = line.get(line.size() - 1);
        if (halvings > 0 && Math.abs(to.ph() - from.ph()) > LONGEST_RISE) {
            double middle = (from.added() + to.added()) / 2;
            extend(line, acid, new Flask.Point(middle, flask().ph(acid, middle)), halvings - 1);
            extend(line, acid, to, halvings - 1);
        } else {
            line.add(to);
        }
    }

    private String form(int lost) {
        int held = flask().protons() - lost;
        String protons = held == 0 ? "" : held == 1 ? "H" : "H" + "₂₃₄₅₆".charAt(held - 2);
        return flask().weakBase() ? "B" + protons : protons + "A";
    }

    private double held(double ph) {
        return flask().protons() - curve.acid().lost(ph);
    }

    private double steepness(double added) {
        return Math.abs(flask().slope(curve.acid(), added));
    }

    private DoubleSummaryStatistics range() {
        return curve.points().stream().mapToDouble(Flask.Point::ph).summaryStatistics();
    }

    private Layer dots(Points points) {
        return Layer.of(points.size() > 40 ? Style.DOTS : Style.MARKERS, Role.INK, points)
                .listedAs("Measured");
    }

    private Axis volumes() {
        return Axis.of((flask().weakBase() ? "Acid" : "Base") + " added, mL");
    }

    private Flask flask() {
        return curve.flask();
    }
}
