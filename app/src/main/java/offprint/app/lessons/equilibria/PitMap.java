package offprint.app.lessons.equilibria;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Refinement;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Shot;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Closeups;
import offprint.app.lessons.maps.Landscape;
import offprint.app.lessons.maps.Pen;
import offprint.app.lessons.maps.ShotMarks;
import offprint.app.lessons.maps.Window;

/** Each shot close up, on the contours of U. The axes are two constants that the last shot varied and left above zero. */
record PitMap(Analysis analysis, List<Moment> moments) {
    private static final Points NO_SHIFT = Points.of(0, 0);

    /** There is none if every constant was thrown out. */
    Optional<Figure> figure() {
        List<Refinement.Volley> volleys = analysis.fit().volleys();
        Refinement.Volley last = volleys.get(volleys.size() - 1);
        List<Integer> kept = IntStream.range(0, last.varied().size())
                .filter(i -> last.shot().best().point().get(i) > 0)
                .boxed()
                .toList();
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        int across = kept.get(Math.max(0, kept.size() - 2));
        int up = kept.get(kept.size() - 1);
        Landscape land = ground(last, across, up);
        Closeups plot = new Closeups(land.names().get(across), land.isCurve() ? "U" : land.upTitle());
        boolean alike = moments.stream()
                .allMatch(moment -> names(volleys.get(moment.shotInHand())).equals(land.names()));
        for (int i = 0; i < moments.size(); i++) {
            Moment moment = moments.get(i);
            Refinement.Volley volley = alike ? volleys.get(moment.shotInHand()) : last;
            if (alike || i == moments.size() - 1) {
                draw(plot, i + 1, ground(volley, across, up), volley.shot(), moment);
            }
        }
        String caption = (alike
                        ? "Each shot, magnified to fit. "
                        : "The tape varies different constants in turn, so only the last shot is drawn. ")
                + (land.isCurve() ? "Dots are its trials." : ShotMarks.LEGEND) + " " + land.legend();
        return Optional.of(new Figure("pit", "Shots", caption, plot.build(), trials(land.names())).throughout());
    }

    private Landscape ground(Refinement.Volley volley, int across, int up) {
        return new Landscape(
                k -> analysis.fit().uFor(volley, k, analysis.refitsOffsets()), names(volley), across, up, Set.of());
    }

    private static void draw(Closeups plot, int step, Landscape land, Shot shot, Moment moment) {
        Window trials = Window.around(
                land.place(Stream.concat(shot.trials().stream(), Stream.of(shot.best()))
                        .toList()),
                0.6);
        // U has a crease where a k reaches zero, which the smoothing cannot follow.
        Window window = trials.from(0, land.isCurve() ? -Double.MAX_VALUE : 0);
        Pen pen = plot.step(step, land.smoothed(window, shot.best()), window, shot.best(), NO_SHIFT);
        if (moment.step().phase()) {
            pen.mark(
                    Style.MARKERS,
                    Role.BLUE,
                    "Trials",
                    shot.trials()
                            .subList(
                                    0,
                                    moment.tried().isEmpty() ? 1 : shot.trials().size()));
        } else {
            ShotMarks.draw(pen, shot);
        }
    }

    /** Of every shot that varied these constants. */
    private Table trials(List<String> names) {
        record Trial(int shot, Sample sample) {}
        List<Refinement.Volley> volleys = analysis.fit().volleys();
        List<Trial> trials = IntStream.range(0, volleys.size())
                .filter(shot -> names(volleys.get(shot)).equals(names))
                .boxed()
                .flatMap(shot -> volleys.get(shot).shot().trials().stream().map(sample -> new Trial(shot + 1, sample)))
                .toList();
        Table.Builder<Trial> table = Table.of(trials)
                .whole("Shot", Trial::shot)
                .significant("U", 7, trial -> trial.sample().value());
        IntStream.range(0, names.size())
                .forEach(i -> table.number(
                        names.get(i), trial -> trial.sample().point().get(i)));
        return table.build();
    }

    private static List<String> names(Refinement.Volley volley) {
        return volley.varied().stream()
                .map(i -> "k of " + volley.after().get(i).name())
                .toList();
    }
}
