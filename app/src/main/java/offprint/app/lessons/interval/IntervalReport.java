package offprint.app.lessons.interval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.algorithms.interval.Reciprocal;
import offprint.algorithms.interval.Rectangle;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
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

/** What a reader sees of an interval operation. The simple rectangle is present only for a division that it survives. */
record IntervalReport(Problem problem, Rectangle answer, Optional<Rectangle> simple) {

    private record Box(String name, Rectangle rectangle) {}

    static Report reversed(Problem problem) {
        String which = problem.typedA().isReversed() ? "A" : "B";
        return flagged(
                "An interval of " + which
                        + " has its larger end first, so there is nothing to compute. Swap the two ends.",
                1,
                List.of(),
                List.of());
    }

    static Report holdsZero(Problem problem) {
        return flagged(
                "B holds zero, so the quotients grow without limit and no box can hold them.",
                2,
                List.of(new OperandsFigure(problem).refusing(During.onward(2)).figure()),
                List.of(
                        start(problem),
                        Step.of("B holds zero, so the division is refused.").in("refuse-zero")));
    }

    Report report() {
        List<TrueResult> cloud = TrueResult.cloud(problem);
        Optional<EdgeWalk> walk = Optional.of(problem)
                .filter(dividing -> dividing.operation() == Operation.DIVIDE)
                .map(dividing -> EdgeWalk.of(
                        Reciprocal.of(dividing.b(), dividing.arithmetic().machine())));
        List<Step> steps = steps(walk);
        During finished = During.onward(steps.size());
        List<Figure> figures = new ArrayList<>(List.of(
                result(cloud, walk, finished),
                new OperandsFigure(problem)
                        .answering(answer, cloud, walk, finished)
                        .figure()));
        walk.ifPresent(visits -> figures.add(new ReciprocalFigure(problem.b(), visits).figure()));

        figures.add(Figure.of(
                "ends",
                "End points",
                "Every box of this run, with its area. "
                        + (problem.arithmetic() == Arithmetic.IBM
                                ? "Ends have eight digits, as in the paper."
                                : "Shortened ends are rounded outward."),
                written()));
        List<Headline> headlines = List.of(
                Headline.text("Real part", problem.arithmetic().write(answer.re())),
                Headline.text("Imaginary part", problem.arithmetic().write(answer.im())),
                Headline.significant("Area", answer.area(), 3));
        return Report.of(sentence(cloud), headlines, figures, steps).listing(listings(walk.isPresent()));
    }

    private static Step start(Problem problem) {
        return Step.phase("A and B may each be any number in its own box. Wanted: a box that is sure to hold their "
                + problem.operation().noun() + ".");
    }

    private List<Step> steps(Optional<EdgeWalk> walk) {
        List<Step> steps = new ArrayList<>();
        steps.add(start(problem));
        walk.ifPresent(edge -> edge.visits().forEach(visit -> steps.add(visit.step())));
        steps.add(
                walk.isPresent()
                        ? Step.of("No other point can be an extreme. A times this box for 1/B is the answer.")
                                .in("times-reciprocal")
                        : Step.of("Each part of the " + problem.operation().noun()
                                        + " is worked out from the ends of the ranges, and rounded outward.")
                                .in(Words.key(problem.operation())));
        return steps;
    }

    private List<String> listings(boolean divided) {
        String machine = problem.arithmetic() == Arithmetic.IBM ? "System360.java" : "IeeeDouble.java";
        return Stream.of("Reciprocal.java", "ComplexArithmetic.java", "Machine.java", machine)
                .skip(divided ? 0 : 1)
                .toList();
    }

    private String sentence(List<TrueResult> cloud) {
        String noun = problem.operation().noun();
        if (!cloud.stream().allMatch(truth -> truth.isIn(answer))) {
            return "This box misses a true " + noun + ": the 360 dropped digits before it rounded outward.";
        }
        double width = Math.max(answer.re().width(), answer.im().width());
        if (cloud.size() == 1) {
            return width == 0
                    ? "The " + noun + " is exact, so its box is a single point."
                    : "The true " + noun + " lies in a box " + Numbers.significant(width, 2)
                            + " across, which is all rounding.";
        }
        String holds = "The box holds the " + noun + "s of points from A and B. ";
        if (problem.operation() != Operation.DIVIDE) {
            return holds + "It measures " + Numbers.significant(answer.re().width(), 3) + " by "
                    + Numbers.significant(answer.im().width(), 3) + ".";
        }
        return holds
                + simple.map(box -> answer.area() > 0
                                ? "Simple division needs " + Numbers.significant(box.area() / answer.area(), 2)
                                        + " times the area."
                                : "It has no area: the quotients lie on a line.")
                        .orElse("Simple division fails, since its denominator holds zero.");
    }

    private String caption(List<TrueResult> cloud) {
        String box = answer.area() == 0
                ? "the box with no area, marked at its ends, is the answer"
                : "the solid box is the answer";
        String dot = cloud.get(0).isIn(answer)
                ? "The dot is the exact result."
                : "The dot is the exact result, which the answer misses.";
        return Words.capitalise(box)
                + (simple.isPresent() ? ", and the dashed one is what simple division gives. " : ". ")
                + (cloud.size() == 1 ? dot : "Each dot is the exact result for one point of A and one of B.")
                + (Plane.isTiny(answer) ? " The axes are shifted, to show the last digits." : "");
    }

    private Figure result(List<TrueResult> cloud, Optional<EdgeWalk> walk, During finished) {
        Plane plane = Plane.around(answer, cloud.get(0));
        Plot.Builder plot = plane.plot();

        simple.ifPresent(wide -> plot.add(
                        Layer.of(Style.TINT, Role.ORANGE, plane.outline(wide)).shown(finished))
                .add(Layer.of(Style.DASHED, Role.VERMILION, plane.outline(wide))
                        .listedAs("simple division")
                        .shown(finished)));
        plot.add(Layer.of(Style.BOX, Role.BLUE, plane.outline(answer))
                .listedAs("the answer")
                .shown(finished));
        if (answer.area() == 0) {
            plot.add(Layer.of(Style.MARKERS, Role.BLUE, plane.outline(answer)).shown(finished));
        }
        int visited = 0;
        for (EdgeWalk.Visit visit : walk.map(EdgeWalk::visits).orElse(List.of())) {
            Points soFar = plane.outline(problem.calculator().multiply(problem.a(), visit.box()));
            During now = During.step(EdgeWalk.positionOf(visited++));
            plot.add(Layer.of(Style.BOX, Role.BLUE, soFar)
                            .listedAs("A × the box so far")
                            .shown(now))
                    .add(Layer.of(Style.MARKERS, Role.BLUE, soFar).shown(now));
        }
        plot.add(Layer.of(cloud.size() == 1 ? Style.MARKERS : Style.DOTS, Role.INK, plane.place(cloud))
                .listedAs("true " + problem.operation().noun() + (cloud.size() == 1 ? "" : "s")));
        Table data = Table.of(cloud)
                .number("Real part", truth -> truth.reFrom(BigDecimal.ZERO))
                .number("Imaginary part", truth -> truth.imFrom(BigDecimal.ZERO))
                .build();
        return new Figure("result", problem.operation().formula(), caption(cloud), plot.build(), data)
                .whilePlaying(
                        "Each dot is the exact result for one point of A and one of B. The answer must be a box that holds them all."
                                + (Plane.isTiny(answer) ? " The axes are shifted, to show the last digits." : ""));
    }

    private Table written() {
        List<Box> boxes = new ArrayList<>(List.of(
                new Box("A", problem.a()),
                new Box("B", problem.b()),
                new Box(problem.operation().formula(), answer)));
        simple.ifPresent(box -> boxes.add(new Box("Simple division", box)));
        return Table.of(boxes)
                .text("Box", Box::name)
                .text(
                        "Real part",
                        box -> problem.arithmetic().write(box.rectangle().re()))
                .text(
                        "Imaginary part",
                        box -> problem.arithmetic().write(box.rectangle().im()))
                .significant("Area", 8, box -> box.rectangle().area())
                .build();
    }

    private static Report flagged(String sentence, int flag, List<Figure> figures, List<Step> steps) {
        return Report.of(sentence, List.of(Headline.of("Error flag", flag, String.valueOf(flag))), figures, steps);
    }
}
