package offprint.app.lessons.maps;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Pit;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Shot;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Words;

/** A shot of pit-mapping, on a map and in words. */
public final class ShotMarks {
    /** How to read the marks, for a caption. */
    public static final String LEGEND =
            "Arrows are the shot’s axes, dots its trials, and any ellipses the pit that was laid through them.";

    private ShotMarks() {}

    public static void draw(Pen pen, Shot shot) {
        drawPit(pen, shot);
        drawTrials(pen, shot);
        pen.mark(Style.RINGS, Role.INK, "Best", List.of(shot.best()));
    }

    /** Nothing is drawn if the trials formed no pit. */
    public static void drawPit(Pen pen, Shot shot) {
        Sample centre = shot.trials().get(0);
        shot.pit().ifPresent(pit -> {
            double depth = Math.max(centre.value() - pit.bottom().value(), 0);
            double rim = shot.trials().stream().mapToDouble(Sample::value).max().orElseThrow()
                    - pit.bottom().value();
            pen.ellipse(Style.LINE, Role.GREEN, "Pit", pit.bottom(), pit.covariance(), depth);
            pen.ellipse(Style.THIN, Role.GREEN, "", pit.bottom(), pit.covariance(), rim);
            pen.mark(Style.CROSSES, Role.GREEN, "Its bottom", List.of(pit.bottom()));
        });
    }

    public static void drawTrials(Pen pen, Shot shot) {
        Sample centre = shot.trials().get(0);
        for (int axis : new TreeSet<>(List.of(pen.land().across(), pen.land().up()))) {
            pen.arrow(Style.LINE, Role.VERMILION, "Axes", centre, shot.trials().get(1 + 2 * axis));
        }
        pen.mark(Style.MARKERS, Role.BLUE, "Trials", shot.trials());
    }

    /** The centre, and everything else that a close-up must hold. */
    public static List<Sample> focus(Shot shot) {
        return Stream.of(shot.trials().stream(), shot.pit().map(Pit::bottom).stream(), Stream.of(shot.best()))
                .flatMap(part -> part)
                .toList();
    }

    public static String sentence(int number, Shot shot, List<String> names) {
        List<String> held = shot.proposal().stream()
                .flatMap(pit -> pit.held().stream())
                .sorted()
                .map(names::get)
                .toList();
        String pit = shot.pit().isEmpty()
                ? "the trials form no pit"
                : held.isEmpty()
                        ? "the trials form a pit"
                        : "the pit’s bottom is out of bounds, so " + Words.list(held) + " must stay at 0";
        String verdict = switch (shot.verdict()) {
            case OLD -> "Nothing beats the old point";
            case TRIAL -> "A trial point wins by luck";
            case ACCEPTED -> "The jump is accepted";
            case PARTWAY -> "The jump overshoots, but part of it wins";
        };
        return "Shot " + number + ": " + pit + ". " + verdict + ", and U is "
                + Descent.written(shot.best().value()) + ".";
    }

    /** Where a shot's best point came from, for a table. */
    public static String source(Shot shot) {
        return switch (shot.verdict()) {
            case OLD -> "the old one";
            case TRIAL -> "a trial";
            case ACCEPTED -> "the jump";
            case PARTWAY -> "part of the jump";
        };
    }

    /** U by shot, with what became of each. */
    public static Figure progress(List<Shot> shots, List<Integer> played) {
        Points u = Points.of(
                shots.size() + 1,
                i -> i,
                i -> (i == 0 ? shots.get(0).trials().get(0) : shots.get(i - 1).best()).value());
        Table table = Table.of(shots)
                .counter("Shot")
                .significant("U", 7, shot -> shot.best().value())
                .text("Pit", shot -> shot.pit().isPresent() ? "yes" : "no")
                .text("Best point", shot -> source(shot))
                .build();
        Descent descent = Descent.of(u);
        Plot.Builder plot = descent.plot(
                Axis.of("Shot", Axis.Trait.WHOLE),
                "U",
                played.stream().map(shot -> shot + 1).toList());
        return new Figure(
                        "progress",
                        "U by shot",
                        "U at the first centre, and the best after each shot. " + descent.scale(),
                        plot.build(),
                        table)
                .whilePlaying("U at the first centre, and the best after each shot so far.");
    }
}
