package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import offprint.algorithms.minimise.Pit;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Shot;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lessons.maps.Descent;
import offprint.app.lessons.maps.Frame;
import offprint.app.lessons.maps.Pen;
import offprint.app.lessons.maps.ShotMarks;
import offprint.app.lessons.maps.Strides;
import offprint.app.wording.Words;

/** The positions of pit-mapping's player. Each of the first few shots is divided into its trials, its pit and its jump. */
record PitFrames(Problem problem, List<Shot> shots) {
    private static final int MOST_DIVIDED = 12;

    /** More contours of a new pit, as shares of its depth, so that it looks like a bowl even when its rim is off the map. */
    private static final List<Double> INNER_RINGS = List.of(0.03, 0.25);

    List<Frame> all() {
        List<Frame> frames = new ArrayList<>(List.of(start()));
        for (int index : Strides.positions(shots.size(), Frame.MOST)) {
            if (index < MOST_DIVIDED) {
                frames.add(trials(index));
                frames.add(pit(index));
            }
            frames.add(jump(index));
        }
        return frames;
    }

    private Frame start() {
        Sample start = problem.first();
        Step step = Step.phase(
                        "At the start, U is " + Descent.written(start.value()) + ". That is all that the method knows.")
                .in("first-centre")
                .with("best", Tally.vector(start.point()))
                .with("steps", Tally.vector(shots.get(0).steps()));
        return frame(step, 0, pen -> pen.mark(Style.MARKERS, Role.BLUE, "Where it stands", List.of(start)));
    }

    private Frame trials(int index) {
        Shot shot = shots.get(index);
        Step step = Step.phase("Shot " + (index + 1) + " measures U at "
                        + Words.count(shot.trials().size(), "point")
                        + ": the centre, a step each way along each axis, and each pair of axes together.")
                .in("trials")
                .with("c", Tally.vector(shot.trials().get(0).point()))
                .with("h", Tally.vector(shot.steps()));
        return frame(step, index, pen -> ShotMarks.drawTrials(pen, shot));
    }

    private Frame pit(int index) {
        Shot shot = shots.get(index);
        Step step = shot.pit()
                .map(Pit::bottom)
                .map(bottom -> Step.phase("Lay a pit through those values. It predicts that U is "
                                + Tally.number(bottom.value()) + " at its bottom, the cross.")
                        .in("bottom")
                        .with("point", Tally.vector(bottom.point()))
                        .with("predicted", bottom.value()))
                .orElseGet(() -> Step.phase("No bowl passes through those values, so there is no bottom to jump to.")
                        .in("no-pit"));
        return frame(step, index, pen -> {
            ShotMarks.drawPit(pen, shot);
            shot.pit().ifPresent(pit -> {
                double depth = shot.trials().get(0).value() - pit.bottom().value();
                INNER_RINGS.forEach(share ->
                        pen.ellipse(Style.LINE, Role.GREEN, "", pit.bottom(), pit.covariance(), share * depth));
            });
            ShotMarks.drawTrials(pen, shot);
        });
    }

    private Frame jump(int index) {
        Shot shot = shots.get(index);
        Step step = Step.of(ShotMarks.sentence(index + 1, shot, problem.names()))
                .in("keep-lowest")
                .with("verdict", shot.verdict().name())
                .with("best", Tally.vector(shot.best().point()));
        return frame(step, index, pen -> ShotMarks.draw(pen, shot));
    }

    private Frame frame(Step step, int index, Consumer<Pen> marks) {
        int finished = step.phase() ? index : index + 1;
        double lowest =
                (finished == 0 ? problem.first() : shots.get(finished - 1).best()).value();
        Step counted = step.soFar(
                Headline.of("Lowest U so far", lowest, Descent.written(lowest)),
                Headline.whole("Shots so far", finished));
        return new Frame(counted, finished + 1, ShotMarks.focus(shots.get(index)), marks);
    }
}
