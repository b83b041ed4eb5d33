package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import offprint.algorithms.exact.RoundedElimination;
import offprint.app.lesson.Move;
import offprint.app.lessons.exact.GridMoves.Slip;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.hipparchus.fraction.BigFraction;

/** The student starts the plain method and sees an entry swamped, and then chooses the pivots of the equilibrated one. */
record PivotDrill(RoundedElimination.Determinant plain, RoundedElimination.Determinant scaled) {
    private static final int SIZE = 4;
    private static final List<String> COLUMNS = List.of("1", "2", "3", "4");

    /** For a matrix of order 4 whose plain pivot is tiny. A close choice of pivot gives no moves. */
    static List<Move> of(List<List<BigFraction>> matrix, int digits) {
        PivotDrill drill = new PivotDrill(
                RoundedElimination.of(matrix, RoundedElimination.Method.PLAIN, digits),
                RoundedElimination.of(matrix, RoundedElimination.Method.EQUILIBRATED, digits));
        if (drill.scaled.value().signum() == 0 || IntStream.range(0, SIZE - 1).anyMatch(drill::isClose)) {
            return List.of();
        }
        return List.of(
                drill.plainPivot().showing("plain", "1"),
                drill.swamped().showing("plain", "1.1"),
                // The other figure has scaled the rows already, which is the work of this move.
                drill.firstPivot().showing("plain", "1"),
                drill.laterPivot(1).showing("equilibrated", "2"),
                drill.laterPivot(2).showing("equilibrated", "3"),
                drill.determinant().showing("equilibrated", "4"));
    }

    private boolean isClose(int column) {
        double[] sizes = table(scaled, column).stream()
                .skip(column)
                .mapToDouble(row -> row.get(column).abs().doubleValue())
                .sorted()
                .toArray();
        return sizes[sizes.length - 1] - sizes[sizes.length - 2] < 0.05;
    }

    private Move plainPivot() {
        int right = place(plain, 0);
        return GridMoves.row(
                given() + "Which row has the *plain* method’s first pivot?",
                0,
                SIZE,
                right,
                row -> row < right
                        ? "No method can divide by 0."
                        : "That row may have a better pivot, but nothing is compared.",
                "The plain method takes the first entry that is not zero, even one as small as "
                        + StageGrid.write(table(plain, 0).get(right).get(0)) + ".");
    }

    private Move swamped() {
        List<List<BigDecimal>> table = table(plain, 0);
        int row = place(scaled, 0);
        List<BigDecimal> top = table.get(place(plain, 0));
        BigDecimal old = table.get(row).get(1);
        BigDecimal multiplier = table.get(row).get(0).divide(top.get(0), MathContext.DECIMAL64);
        BigDecimal exact = old.subtract(multiplier.multiply(top.get(1)));
        BigDecimal right =
                table(plain, 1).get(plain.stages().get(1).rows().indexOf(row)).get(1);
        return GridMoves.number(
                given() + "The plain method clears column 1 with the pivot " + StageGrid.write(top.get(0))
                        + ". What does the machine store in place of the " + StageGrid.write(old) + " in row "
                        + (row + 1) + ", column 2?",
                right,
                "The multiplier is " + StageGrid.write(multiplier) + ", and " + StageGrid.write(old) + " − "
                        + GridMoves.factor(multiplier) + " × " + GridMoves.factor(top.get(1)) + " is rounded to "
                        + StageGrid.write(right) + ".",
                new Slip(exact, "That is exact, but it has more digits than the machine keeps."),
                new Slip(right.negate(), "The multiple of the pivot’s row is subtracted."),
                new Slip(
                        old,
                        "The multiplier is this row’s first entry divided by the pivot, so a tiny pivot makes it huge."));
    }

    private Move firstPivot() {
        List<List<BigDecimal>> table = table(plain, 0);
        IntFunction<String> share = row -> StageGrid.write(table.get(row).get(0).abs()) + " in a row that reaches "
                + StageGrid.write(largest(table.get(row)));
        int right = place(scaled, 0);
        return GridMoves.row(
                given() + "Start again, with the *equilibrated* method. Which row has its first pivot?",
                0,
                SIZE,
                right,
                row -> "Each entry is judged by its size beside its own row, and that one is " + share.apply(row) + ".",
                "Row " + (right + 1) + " has the largest share, with " + share.apply(right) + ".");
    }

    private Move laterPivot(int column) {
        List<String> entries = table(scaled, column).stream()
                .map(row -> Numbers.fixed(row.get(column).doubleValue(), 3))
                .toList();
        int right = place(scaled, column);
        return GridMoves.row(
                "The equilibrated method has cleared column " + column + ". From row " + (column + 1)
                        + " down, the next column holds " + Words.list(entries.subList(column, SIZE))
                        + ", to three places. Which row has the pivot?",
                column,
                SIZE,
                right,
                row -> "With that pivot, the multiplier for row " + (right + 1) + " would not be between −1 and 1.",
                "The largest in size is " + entries.get(right) + ", and its sign does not matter.");
    }

    private Move determinant() {
        int exchanges = GridMoves.exchanges(
                scaled.stages().stream().map(RoundedElimination.Stage::rows).toList());
        List<List<BigDecimal>> table = table(scaled, SIZE);
        BigDecimal pivots = IntStream.range(0, SIZE)
                .mapToObj(i -> table.get(i).get(i))
                .reduce(BigDecimal.ONE, BigDecimal::multiply)
                .setScale(3, RoundingMode.HALF_EVEN);
        List<String> factors = table(plain, 0).stream()
                .map(row -> StageGrid.write(largest(row)))
                .toList();
        String unscaled = "Dividing a row divides the determinant, so the factors must be multiplied back in.";
        return GridMoves.number(
                "The rows were divided by " + Words.list(factors) + ". The four pivots multiply to about "
                        + StageGrid.write(pivots) + ", and there " + (exchanges == 1 ? "was " : "were ")
                        + Words.count(exchanges, "exchange") + " of rows. What is the determinant?",
                scaled.value(),
                "It is the product of the pivots and the factors, with its sign "
                        + (exchanges % 2 == 0 ? "as it stands." : "changed."),
                new Slip(scaled.value().negate(), "Each exchange changes the sign once."),
                new Slip(pivots, unscaled),
                new Slip(pivots.negate(), unscaled));
    }

    private String given() {
        return GridMoves.table(COLUMNS, table(plain, 0));
    }

    private static BigDecimal largest(List<BigDecimal> row) {
        return row.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static int place(RoundedElimination.Determinant run, int column) {
        return StageGrid.pivotPlace(
                column,
                run.stages().get(column).rows(),
                run.stages().get(column + 1).rows());
    }

    private static List<List<BigDecimal>> table(RoundedElimination.Determinant run, int stage) {
        return run.stages().get(stage).table();
    }
}
