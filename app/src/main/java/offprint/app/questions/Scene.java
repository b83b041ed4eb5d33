package offprint.app.questions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import offprint.app.lesson.Move;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Picture;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.run.Stills;

/**
 * The one figure that stands on the stage while a question is open. It holds the marks of one step, and nothing from later.
 *
 * @param taps where a drill's options can be tapped
 */
public record Scene(Figure figure, List<Tap> taps) {
    /** A place in the picture's own terms. */
    public record Tap(String option, double x, double y) {}

    /** Empty if no figure is named. */
    static Optional<Scene> of(RunScope scope, String id, String step, List<Move.Option> options) {
        if (id.isEmpty()) {
            return Optional.empty();
        }
        Report report = scope.trial().outcome().orElseThrow().report().get();
        Figure whole = report.figures().stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the run has no figure called " + id));
        Picture picture = marked(Stills.of(whole.picture(), position(report, step)), options);
        String caption = scope.shown(scope.question().caption());
        Figure figure = new Figure(
                "asked", whole.title(), caption, picture, Table.ofRows(0).build());
        return Optional.of(new Scene(
                figure,
                options.stream().flatMap(option -> taps(picture, option)).toList()));
    }

    private static int position(Report report, String step) {
        int position = step.equals("last")
                ? Math.max(1, report.story().size())
                : Step.numbers(report.story()).indexOf(step) + 1;
        if (position == 0) {
            throw new IllegalStateException("the run has no step " + step);
        }
        return position;
    }

    /** A drawing already shows what can be tapped. A plot is given a labelled mark for each place. */
    private static Picture marked(Picture picture, List<Move.Option> options) {
        if (!(picture instanceof Plot plot)) {
            return picture;
        }
        List<Layer> layers = new ArrayList<>(plot.layers());
        List<Plot.Label> labels = new ArrayList<>();
        for (Move.Option option : options) {
            Plot.Side side = option.label().length() == 1 ? Plot.Side.ON : Plot.Side.ABOVE;
            for (Spot at : option.places()) {
                layers.add(Layer.of(Style.RINGS, Role.BLUE, Points.of(at.x(), at.y())));
                labels.add(new Plot.Label(at.x(), at.y(), option.label(), Role.BLUE, side, During.ALWAYS));
            }
        }
        labels.addAll(plot.labels());
        List<Spot> places =
                options.stream().flatMap(option -> option.places().stream()).toList();
        return new Plot(
                widened(plot.x(), places, Spot::x),
                widened(plot.y(), places, Spot::y),
                plot.strip(),
                layers,
                labels,
                plot.rules(),
                plot.equalScales(),
                false,
                "",
                null,
                places.isEmpty() ? plot.closeups() : List.of());
    }

    /** So that every option is in view. An axis with no range of its own spans them already. */
    private static Axis widened(Axis axis, List<Spot> places, ToDoubleFunction<Spot> along) {
        Axis.Range range = axis.range();
        if (range == null || places.isEmpty() || axis.is(Axis.Trait.LOGARITHMIC)) {
            return axis;
        }
        DoubleSummaryStatistics extent = places.stream().mapToDouble(along).summaryStatistics();
        double margin = (range.max() - range.min()) / 25;
        return axis.spanning(
                Math.min(range.min(), extent.getMin() - margin), Math.max(range.max(), extent.getMax() + margin));
    }

    private static Stream<Tap> taps(Picture picture, Move.Option option) {
        List<Spot> places = new ArrayList<>(option.places());
        if (picture instanceof Drawing drawing) {
            drawing.words().stream()
                    .filter(word -> word.text().equals(option.word()))
                    .forEach(word -> places.add(new Spot(word.x(), word.y())));
        } else if (picture instanceof Plot plot) {
            plot.labels().stream()
                    .filter(label -> label.text().equals(option.word()))
                    .forEach(label -> places.add(new Spot(label.x(), label.y())));
        }
        return places.stream().map(at -> new Tap(option.label(), at.x(), at.y()));
    }
}
