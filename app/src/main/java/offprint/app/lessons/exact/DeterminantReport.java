package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import offprint.algorithms.exact.RoundedElimination;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import org.hipparchus.fraction.BigFraction;

/** Two eliminations of one matrix, beside its true determinant. */
record DeterminantReport(
        List<List<BigFraction>> matrix,
        int digits,
        RoundedElimination.Determinant plain,
        RoundedElimination.Determinant scaled,
        BigFraction exact,
        Timings timings) {

    Report report() {
        String measure = exact.signum() == 0 ? "error" : "relative error";
        TimingFigures speed = new TimingFigures(timings);
        BigDecimal rounded = truth().round(new MathContext(digits + 3));
        String truth = (rounded.compareTo(truth()) == 0 ? "" : "about ") + Numbers.exact(rounded);
        return Report.of(
                "With " + digits + " digits, plain elimination gives " + StageGrid.write(plain.value())
                        + " and the equilibrated one " + StageGrid.write(scaled.value()) + ". The true determinant is "
                        + truth + ".",
                List.of(
                        Headline.of("Plain", plain.value().doubleValue(), StageGrid.write(plain.value())),
                        Headline.of("Equilibrated", scaled.value().doubleValue(), StageGrid.write(scaled.value())),
                        Headline.significant("Plain " + measure, Math.abs(error(plain)), 2),
                        Headline.significant("Equilibrated " + measure, Math.abs(error(scaled)), 2)),
                List.of(
                        stages(
                                "plain",
                                "Plain",
                                "Each pivot, boxed, is the first entry of its column that is not zero.",
                                plain),
                        stages(
                                "equilibrated",
                                "Equilibrated",
                                "Every row is first scaled so that its largest entry is 1. Each pivot, boxed, is the largest in its column.",
                                scaled),
                        errors().asEmblem(),
                        speed.laws(),
                        speed.comparison()),
                steps());
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("The entries are rounded to " + digits
                        + " digits. The equilibrated method also scales each row.")
                .in("scale-rows")
                .with("digits", digits)
                .soFar(products(0)));
        for (int stage = 1; stage <= matrix.size(); stage++) {
            boolean stuck =
                    stage >= Math.max(plain.stages().size(), scaled.stages().size());
            steps.add(Step.phase("Column " + stage + ". Plain " + pivot(plain, stage) + "; equilibrated "
                            + pivot(scaled, stage) + ".")
                    .in(stuck ? "no-pivot" : "choose-pivot")
                    .with("i", stage - 1)
                    .soFar(products(stage - 1)));
            String work = stage == matrix.size()
                    ? "The last pivot is multiplied into the product, which is now the determinant."
                    : "Column " + stage + " is cleared, by taking multiples of the pivot’s row from the rows below."
                            + largestMultiplier(stage);
            steps.add(
                    stuck
                            ? Step.of("Neither method has a pivot left, so both say 0.")
                                    .in("no-pivot")
                                    .soFar(products(stage))
                            : Step.of(
                                            stage == matrix.size()
                                                            && plain.stages().size()
                                                                    != scaled.stages()
                                                                            .size()
                                                    ? "One method has run out of pivots, and says 0. The other multiplies in its last."
                                                    : work)
                                    .in("clear-column")
                                    .with("i", stage - 1)
                                    .with("product", product(plain, stage) + " (plain)")
                                    .soFar(products(stage)));
        }
        return steps;
    }

    /** Empty, or a sentence with a space before it. */
    private String largestMultiplier(int stage) {
        if (stage >= plain.stages().size()) {
            return "";
        }
        int column = stage - 1;
        List<List<BigDecimal>> before = plain.stages().get(column).table();
        int place = StageGrid.pivotPlace(
                column,
                plain.stages().get(column).rows(),
                plain.stages().get(stage).rows());
        BigDecimal largest = IntStream.range(column, matrix.size())
                .filter(row -> row != place)
                .mapToObj(row -> before.get(row).get(column).abs())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        return " Plain’s largest multiple is "
                + Numbers.brief(
                        largest.divide(before.get(place).get(column).abs(), MathContext.DECIMAL64)
                                .doubleValue(),
                        3)
                + ".";
    }

    private Headline[] products(int stage) {
        return new Headline[] {
            Headline.text("Plain product so far", product(plain, stage)),
            Headline.text("Equilibrated product so far", product(scaled, stage))
        };
    }

    private static String product(RoundedElimination.Determinant run, int stage) {
        return StageGrid.write(
                stage < run.stages().size() ? run.stages().get(stage).product() : run.value());
    }

    private static String pivot(RoundedElimination.Determinant run, int stage) {
        if (stage >= run.stages().size()) {
            return "has run out of pivots, and says 0";
        }
        RoundedElimination.Stage after = run.stages().get(stage);
        return "pivots on " + StageGrid.write(after.table().get(stage - 1).get(stage - 1)) + " from the given row "
                + (after.rows().get(stage - 1) + 1);
    }

    private Figure stages(String id, String title, String caption, RoundedElimination.Determinant run) {
        List<List<List<BigDecimal>>> tables =
                run.stages().stream().map(RoundedElimination.Stage::table).toList();
        List<String> columns = IntStream.rangeClosed(1, matrix.size())
                .mapToObj(String::valueOf)
                .toList();
        Grid grid = StageGrid.of(
                tables,
                columns,
                run.stages().stream().map(RoundedElimination.Stage::rows).toList());
        List<Handle> swaps = RowSwaps.of(matrix, grid);
        return new Figure(
                        id,
                        title,
                        caption
                                + (swaps.isEmpty()
                                        ? ""
                                        : " At step 1, drag one row’s name on to another to swap them."),
                        grid.draw(),
                        StageGrid.data(tables, columns))
                .throughout()
                .withHandles(swaps);
    }

    /** As a share of the true determinant, unless that is zero. */
    private double error(RoundedElimination.Determinant run) {
        BigDecimal truth = truth();
        return run.value()
                .subtract(truth)
                .divide(truth.signum() == 0 ? BigDecimal.ONE : truth, MathContext.DECIMAL64)
                .doubleValue();
    }

    private Figure errors() {
        Function<RoundedElimination.Method, Points> errors = method -> Points.of(
                IntStream.rangeClosed(DeterminantsLesson.FEWEST_DIGITS, DeterminantsLesson.MOST_DIGITS)
                        .boxed()
                        .toList(),
                kept -> kept,
                kept -> error(RoundedElimination.of(matrix, method, kept)));
        Points rough = errors.apply(RoundedElimination.Method.PLAIN);
        Points careful = errors.apply(RoundedElimination.Method.EQUILIBRATED);
        Plot plot = Plot.on(
                        Axis.of("Digits", Axis.Trait.WHOLE),
                        Axis.of(exact.signum() == 0 ? "Error" : "Relative error", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(Style.DASHED, Role.VERMILION, rough.errors()).listedAs("Plain"))
                .add(Layer.of(Style.LINKED, Role.BLUE, careful.errors()).listedAs("Equilibrated"))
                .build();
        return new Figure(
                "errors",
                "By digits",
                "The error on machines of every length. An answer that is exact, often by luck, is drawn at the foot.",
                plot,
                Table.ofRows(rough.size())
                        .whole("Digits", rough::x)
                        .significant("Plain", 3, rough::y)
                        .significant("Equilibrated", 3, careful::y)
                        .build());
    }

    private BigDecimal truth() {
        return new BigDecimal(exact.getNumerator())
                .divide(new BigDecimal(exact.getDenominator()), MathContext.DECIMAL128);
    }
}
