package offprint.app.web.workbench;

import java.util.List;
import java.util.stream.Stream;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Picture;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Table;
import offprint.app.run.Stills;

/** Cuts a report down to its first step, so that the page of a hidden run does not even hold the outcome. */
final class FirstStep {

    private FirstStep() {}

    /** A run of one step or none has only its ending to show, so it shows nothing. */
    static Report of(Report report) {
        if (report.story().size() < 2) {
            return Report.of("The result of these inputs is hidden.", List.of(), List.of(), List.of());
        }
        Step first = report.story().get(0);
        List<Figure> figures = report.figures().stream()
                .filter(figure -> changes(figure.picture(), report.story().size()))
                .map(FirstStep::of)
                .toList();
        Step only = new Step(first.sentence(), false, first.region(), first.values(), first.headlines());
        return Report.of(first.sentence(), first.headlines(), figures, List.of(only));
    }

    /** Whether some mark comes or goes in a run of this many positions. If none does, the picture is of the finished run. */
    static boolean changes(Picture picture, int positions) {
        Stream<During> marks = picture instanceof Plot plot
                ? plot.layers().stream().map(Layer::during)
                : picture instanceof Drawing drawing
                        ? Stream.concat(
                                drawing.shapes().stream().map(Drawing.Shape::during),
                                drawing.words().stream().map(Drawing.Word::during))
                        : Stream.empty();
        return picture.stepped() && marks.anyMatch(during -> !during.includes(1) || !during.includes(positions));
    }

    private static Figure of(Figure figure) {
        Picture picture = Stills.of(figure.picture(), 1);
        return new Figure(
                figure.id(),
                figure.title(),
                figure.meanwhile(),
                picture,
                Table.ofRows(0).build(),
                false,
                "",
                figure.handles());
    }
}
