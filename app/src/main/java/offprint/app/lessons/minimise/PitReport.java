package offprint.app.lessons.minimise;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.minimise.Pit;
import offprint.algorithms.minimise.PitSearch;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Shot;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Descent;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Landscape;
import offprint.app.lessons.maps.SearchMap;
import offprint.app.lessons.maps.ShotMarks;
import offprint.app.wording.Words;

/** A run of pit-mapping, shot by shot. */
record PitReport(Problem problem, Landscape land, PitSearch search) {
    Report report() {
        List<Shot> shots = search.shots();
        List<Frame> frames = new PitFrames(problem, shots).all();
        List<Sample> path = Stream.concat(
                        Stream.of(problem.first()), shots.stream().map(Shot::best))
                .toList();
        Sample best = search.last().best();
        SearchMap map = map(path);
        Table table = problem.withPoint(
                        Table.of(shots)
                                .counter("Shot")
                                .text("Best point", ShotMarks::source)
                                .significant("U", 7, shot -> shot.best().value()),
                        Shot::best)
                .build();
        Optional<Verdict> verdict = verdict(best);
        return Report.of(
                (search.converged()
                                ? verdict.orElse(Verdict.MINIMUM).convergence() + " after "
                                : "It had not converged after ")
                        + Words.count(shots.size(), "shot") + ". The lowest U is "
                        + Descent.written(best.value()) + ", at "
                        + problem.named(best).inWords() + "."
                        + verdict.map(found -> " " + found.sentence()).orElse(""),
                headlines(),
                List.of(
                        new Figure(
                                        "map",
                                        "Map",
                                        land.legend() + " " + ShotMarks.LEGEND + " Drag the start.",
                                        map.played(path, frames).build(),
                                        table)
                                .throughout()
                                .withHandles(problem.startHandles()),
                        map.closeup(frames, ShotMarks.LEGEND, table).asEmblem(),
                        ShotMarks.progress(
                                shots,
                                frames.stream()
                                        .map(frame -> frame.reached() - 2)
                                        .toList()),
                        twist(),
                        Figure.of(
                                "shots",
                                "Shots",
                                "The best point after each shot, and where that point came from.",
                                table)),
                frames.stream().map(Frame::step).toList());
    }

    /** The ground may well go on falling past a bound, so a point that is close to one gets no verdict. */
    private Optional<Verdict> verdict(Sample best) {
        return land.nonNegative().stream().anyMatch(i -> best.point().get(i) < Ground.REACH)
                ? Optional.empty()
                : Optional.of(Verdict.of(problem, best));
    }

    /** It holds the first shot too, with its bottom if that is out of bounds, and the last. */
    private SearchMap map(List<Sample> path) {
        Shot first = search.shots().get(0);
        Stream<Sample> barred =
                first
                        .proposal()
                        .filter(pit -> !pit.held().isEmpty())
                        .flatMap(pit -> first.pit())
                        .map(Pit::bottom)
                        .stream();
        return new SearchMap(
                land,
                Stream.of(path.stream(), first.trials().stream(), barred, search.last().trials().stream())
                        .flatMap(part -> part)
                        .toList(),
                search.last().best());
    }

    private List<Headline> headlines() {
        List<Shot> shots = search.shots();
        return List.of(
                Headline.of(
                        "Lowest U",
                        search.last().best().value(),
                        Descent.written(search.last().best().value())),
                Headline.whole("Shots", shots.size()),
                Headline.whole(
                        "Formed a pit",
                        shots.stream().filter(shot -> shot.pit().isPresent()).count()));
    }

    private Figure twist() {
        List<List<Double>> twist = search.last().twist();
        Table.Builder<Integer> table = Table.ofRows(twist.size()).text("Change in", problem.names()::get);
        IntStream.range(0, twist.size())
                .forEach(j -> table.number("Axis " + (j + 1), i -> twist.get(i).get(j)));
        return Figure.of(
                "twist",
                "Twist",
                "The twist matrix after the last shot. Each column is an axis: its own constant moves by 1, and the earlier ones follow.",
                table.build());
    }
}
