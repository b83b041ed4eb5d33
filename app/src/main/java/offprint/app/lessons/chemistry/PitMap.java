package offprint.app.lessons.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Refinement;
import offprint.algorithms.equilibria.Species;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Shot;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Landscape;
import offprint.app.lessons.maps.SearchMap;
import offprint.app.lessons.maps.ShotMarks;
import offprint.app.lessons.maps.Window;

/** The last shot, on the contours of U over the last two constants that it varied and that were kept. */
final class PitMap {
    private PitMap() {}

    static Optional<Figure> of(Analysis analysis) {
        Refinement fit = analysis.fit();
        Refinement.Volley volley = fit.volleys().get(fit.volleys().size() - 1);
        Shot shot = volley.shot();
        List<Integer> kept = IntStream.range(0, volley.varied().size())
                .filter(i -> shot.best().point().get(i) > 0)
                .boxed()
                .toList();
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        int across = kept.get(Math.max(0, kept.size() - 2));
        int up = kept.get(kept.size() - 1);
        List<String> names = volley.varied().stream()
                .map(i -> "k of " + volley.after().get(i).name())
                .toList();
        Landscape exact =
                new Landscape(k -> fit.uFor(with(volley, k), analysis.refitsOffsets()), names, across, up, Set.of());
        Window trials = Window.around(
                exact.place(Stream.concat(shot.trials().stream(), Stream.of(shot.best()))
                        .toList()),
                0.6);
        Window window =
                trials.from(0, exact.isCurve() ? -Double.MAX_VALUE : 0); // U has a crease where a k reaches zero
        SearchMap map = new SearchMap(exact.smoothed(window, shot.best()), shot.best(), window);
        Table.Builder<Sample> table = Table.of(shot.trials()).counter("Trial").significant("U", 7, Sample::value);
        IntStream.range(0, names.size())
                .forEach(i -> table.number(names.get(i), trial -> trial.point().get(i)));
        return Optional.of(new Figure(
                "pit",
                "Last shot",
                (exact.isCurve() ? "Dots are the trials of the last shot." : ShotMarks.LEGEND) + " " + map.legend(),
                map.still(pen -> ShotMarks.draw(pen, shot)).build(),
                table.build()));
    }

    private static List<Species> with(Refinement.Volley volley, double[] k) {
        List<Species> species = new ArrayList<>(volley.after());
        IntStream.range(0, k.length)
                .forEach(i -> species.set(
                        volley.varied().get(i),
                        species.get(volley.varied().get(i)).withK(k[i])));
        return species;
    }
}
