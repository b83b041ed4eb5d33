package offprint.app.lessons.approximate;

import java.util.Collections;
import java.util.List;
import offprint.algorithms.approximate.Aberth;
import offprint.algorithms.approximate.Graeffe;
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

/** The two methods on one plane: the circles that root-squaring narrows the roots down to, and the roots themselves. */
record AllRoots(GraeffeStory story, List<Aberth.Root> roots) {
    private static final int CIRCLE_POINTS = 61;
    private static final int MOST_LABELLED = 8;

    Figure figure() {
        Graeffe table = story.table();
        double reach = 1.25 * roots.get(0).size();
        Plot.Builder plot = Plot.on(
                        Axis.of("Real part").spanning(-reach, reach),
                        Axis.of("Imaginary part").spanning(-reach, reach))
                .equalScales();
        for (int m = 0; m <= table.squarings(); m++) {
            List<Points> circles = sizes(m).stream().map(AllRoots::circle).toList();
            plot.add(Layer.of(Style.THIN, Role.BLUE, Points.joined(circles))
                    .listedAs("Graeffe’s sizes")
                    .shown(story.whileLatest(m)));
        }
        During atTheEnd = During.onward(story.positionOf(table.squarings()));
        plot.add(Layer.of(Style.MARKERS, Role.VERMILION, Points.of(roots, Aberth.Root::re, Aberth.Root::im))
                .listedAs("Aberth’s roots")
                .shown(atTheEnd));
        List<Aberth.Root> different = roots.stream().distinct().toList();
        for (Aberth.Root root : different.size() <= MOST_LABELLED ? different : List.<Aberth.Root>of()) {
            Plot.Side side = root.im() < 0 ? Plot.Side.BELOW : Plot.Side.ABOVE;
            plot.label(new Plot.Label(root.re(), root.im(), label(root), Role.INK, side, atTheEnd));
        }
        Table data = Table.of(roots)
                .significant("Real part", 12, Aberth.Root::re)
                .significant("Imaginary part", 12, Aberth.Root::im)
                .significant("Size", 12, Aberth.Root::size)
                .build();
        return new Figure("all-roots", "All roots", caption(), plot.build(), data)
                .whilePlaying(
                        "Each circle is a size that root-squaring has found so far, for one root or as the mean of a group. The roots themselves appear at the last step.");
    }

    private String caption() {
        long real = roots.stream().filter(root -> root.im() == 0).count();
        return "The Aberth–Ehrlich method finds " + Words.count(real, "real root") + " and "
                + Words.count((roots.size() - real) / 2, "complex pair")
                + ", marked by dots. Root-squaring finds only the circles, each the size of one root or the mean size of a group.";
    }

    /** Before any squaring all the roots are one group. */
    private List<Double> sizes(int m) {
        Graeffe table = story.table();
        return m == 0
                ? List.of(table.modulus(0, 0, table.degree()))
                : table.groups(m).stream().map(Graeffe.Group::modulus).toList();
    }

    private static Points circle(double radius) {
        double turn = 2 * Math.PI / (CIRCLE_POINTS - 1);
        return Points.of(
                CIRCLE_POINTS,
                i -> Numbers.rounded(radius * StrictMath.cos(i * turn), 4),
                i -> Numbers.rounded(radius * StrictMath.sin(i * turn), 4));
    }

    private String label(Aberth.Root root) {
        String size = Math.abs(root.im()) == 1 ? "" : Numbers.brief(Math.abs(root.im()), 5);
        String number = Numbers.brief(root.re(), 5);
        if (root.re() == 0) {
            number = (root.im() < 0 ? "−" : "") + size + "i";
        } else if (root.im() != 0) {
            number += (root.im() < 0 ? " − " : " + ") + size + "i";
        }
        int times = Collections.frequency(roots, root);
        return times == 1 ? number : number + " (" + times + " times)";
    }
}
