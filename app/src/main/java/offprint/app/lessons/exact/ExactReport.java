package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.exact.ExactSolver;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Fractions;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.hipparchus.fraction.BigFraction;

/** One system solved both ways, against the length of a word. */
record ExactReport(ExactSolver.Solution divided, ExactSolver.Solution plain, boolean divideFirst, OptionalInt word) {
    ExactSolver.Solution chosen() {
        return divideFirst ? divided : plain;
    }

    /** The first stage that does not fit. */
    OptionalInt overflow() {
        return IntStream.range(0, chosen().bits().size())
                .filter(stage -> chosen().bits().get(stage) > word.orElse(Integer.MAX_VALUE))
                .findFirst();
    }

    List<String> solution() {
        return chosen().scaled().stream()
                .map(scaled -> Fractions.exact(new BigFraction(scaled, chosen().determinant())))
                .toList();
    }

    Report report() {
        ExactStory story = new ExactStory(chosen(), overflow());
        List<Figure> figures = new ArrayList<>(List.of(stages(), bits(story.stages())));
        if (overflow().isEmpty() && !chosen().scaled().isEmpty()) {
            List<String> solution = solution();
            figures.add(Figure.of(
                    "solution",
                    "Solution",
                    "The algorithm returns whole numbers. Over the determinant, they are the exact solution.",
                    Table.ofRows(solution.size())
                            .text("Unknown", i -> "x" + (i + 1))
                            .exact(
                                    "Times the determinant",
                                    i -> chosen().scaled().get(i).toString())
                            .exact("In lowest terms", solution::get)
                            .build()));
        }
        return Report.of(sentence(), headlines(), figures, story.steps());
    }

    private List<Headline> headlines() {
        List<Headline> headlines = new ArrayList<>(List.of(
                overflow().isPresent()
                        ? Headline.text("Determinant", Numbers.NONE)
                        : Headline.of(
                                "Determinant",
                                chosen().determinant().doubleValue(),
                                ExactStory.write(chosen().determinant())),
                Headline.whole("Bits, dividing first", divided.bitsNeeded()),
                Headline.whole("Bits, multiplying first", plain.bitsNeeded())));
        word.ifPresent(bits -> headlines.add(Headline.whole("Bits to spare", (long) bits - chosen().bitsNeeded())));
        return headlines;
    }

    private String sentence() {
        if (overflow().isPresent()) {
            return "It overflows: this needs " + chosen().bitsNeeded() + " bits, and the word has " + word.orElseThrow()
                    + "." + (divided.bitsNeeded() <= word.orElseThrow() ? " Dividing first would fit." : "");
        }
        return chosen().scaled().isEmpty()
                ? "The matrix is exactly singular, so there is no single solution."
                : "The solution is exactly "
                        + Words.list(solution().stream()
                                .map(value -> Words.shorten(Numbers.minus(value), 24))
                                .toList())
                        + ".";
    }

    private Figure stages() {
        List<List<List<BigDecimal>>> tables = new ArrayList<>(chosen().stages().stream()
                .limit(overflow().orElse(Integer.MAX_VALUE) + 1L)
                .map(stage -> stage.table().stream()
                        .map(row -> row.stream().map(BigDecimal::new).toList())
                        .toList())
                .toList());
        if (overflow().isEmpty() && !chosen().scaled().isEmpty()) {
            tables.add(tables.get(tables.size() - 1)); // the same table, with its last pivot marked
        }
        List<String> columns = Stream.concat(
                        IntStream.rangeClosed(1, tables.get(0).size()).mapToObj(j -> "x" + j), Stream.of("="))
                .toList();
        List<List<Integer>> orders = IntStream.range(0, tables.size())
                .mapToObj(stage -> chosen().stages()
                        .get(Math.min(stage, chosen().stages().size() - 1))
                        .rows())
                .toList();
        String caption =
                "Each row is an equation, and every entry stays a whole number. The pivot is boxed, and the rows below it are worked out from it.";
        return new Figure(
                        "stages",
                        "Equations",
                        caption
                                + (overflow().isPresent()
                                        ? " The last stage shown is the one that the word cannot compute."
                                        : ""),
                        StageGrid.of(tables, columns, orders).draw(),
                        StageGrid.data(tables, columns))
                .whilePlaying(caption);
    }

    private Figure bits(int reached) {
        List<String> names = IntStream.range(0, plain.bits().size())
                .mapToObj(
                        stage -> stage == 0 ? "Given" : stage == plain.stages().size() ? "Solving" : "Column " + stage)
                .toList();
        int most = Math.max(Math.max(plain.bitsNeeded(), divided.bitsNeeded()), word.orElse(0));
        Axis needed = Axis.of("Bits needed", Axis.Trait.WHOLE).spanning(0, 1.15 * most);
        Plot.Builder plot = Plot.on(Axis.of("Stage").naming(names), needed);
        for (int stage = 0; stage < names.size(); stage++) {
            // Stages that an overflow keeps the player from reaching appear at its end.
            During since = During.onward(StageGrid.positionOf(Math.min(stage, reached - 1)));

            plot.add(Layer.of(Style.DASHED, Role.VERMILION, rise(plain, stage))
                    .listedAs("Multiplying first")
                    .shown(since));
            plot.add(Layer.of(Style.LINKED, Role.BLUE, rise(divided, stage))
                    .listedAs("Dividing first")
                    .shown(since));
            if (stage < reached) {
                plot.add(Layer.of(
                                Style.RINGS,
                                Role.INK,
                                Points.of(stage + 1, chosen().bits().get(stage)))
                        .shown(new During(since.from(), since.from() + 1)));
            }
        }
        word.ifPresent(bits -> plot.rule(new Plot.Rule(bits, "the word", Role.INK)));
        return new Figure(
                        "bits",
                        "Bits",
                        "The longest number that each stage handles. Both ways give the same table, so any gap is in the working alone.",
                        plot.build(),
                        Table.ofRows(names.size())
                                .text("Stage", names::get)
                                .whole("Dividing first", divided.bits()::get)
                                .whole("Multiplying first", plain.bits()::get)
                                .build())
                .throughout();
    }

    /** The line that leads to one stage's bits from those of the stage before. */
    private static Points rise(ExactSolver.Solution run, int stage) {
        int before = Math.max(0, stage - 1);
        return Points.of(
                before + 1, run.bits().get(before), stage + 1, run.bits().get(stage));
    }
}
