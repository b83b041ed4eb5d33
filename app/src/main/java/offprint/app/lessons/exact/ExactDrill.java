package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.util.List;
import offprint.algorithms.exact.ExactSolver;
import offprint.app.lesson.Move;
import offprint.app.lessons.exact.GridMoves.Slip;
import offprint.app.wording.Words;

/** The student chooses each pivot, works out an entry of each stage, and reads off the determinant. */
record ExactDrill(ExactSolver.Solution run) {
    private static final int SIZE = 3;
    private static final List<String> COLUMNS = List.of("x1", "x2", "x3", "=");

    /** For three equations and the smallest pivots. A singular matrix, or a tie for a pivot, gives no moves. */
    static List<Move> of(ExactSolver.Solution run) {
        ExactDrill drill = new ExactDrill(run);
        if (run.scaled().isEmpty() || drill.hasTie(0) || drill.hasTie(1)) {
            return List.of();
        }
        return List.of(
                drill.pivot(0).showing("stages", "1"),
                drill.entry(0, 1).showing("stages", "1.1"),
                drill.pivot(1).showing("stages", "2"),
                drill.entry(1, 2).showing("stages", "2.1"),
                drill.determinant().showing("stages", "3"));
    }

    private boolean hasTie(int column) {
        return table(column).stream()
                        .skip(column)
                        .map(row -> row.get(column).abs())
                        .distinct()
                        .count()
                < SIZE - column;
    }

    private Move pivot(int column) {
        List<List<BigDecimal>> table = table(column);
        int right = place(column, column);
        return GridMoves.row(
                GridMoves.table(COLUMNS, table) + "Which row has the pivot for " + COLUMNS.get(column) + "?",
                column,
                SIZE,
                right,
                row -> table.get(row).get(column).signum() == 0
                        ? "A pivot of 0 could remove nothing."
                        : "A pivot multiplies the other rows, so it is its size that matters, and not its sign or its place.",
                "The pivot is " + StageGrid.write(table.get(right).get(column))
                        + ", the smallest in size that will serve.");
    }

    private Move entry(int stage, int column) {
        List<List<BigDecimal>> table = table(stage);
        int row = place(stage, SIZE - 1);
        List<BigDecimal> top = table.get(place(stage, stage));
        BigDecimal old = table.get(row).get(column);
        BigDecimal lead = table.get(row).get(stage);
        BigDecimal down = old.multiply(top.get(stage));
        BigDecimal up = lead.multiply(top.get(column));
        BigDecimal right = table(stage + 1).get(SIZE - 1).get(column);
        String working =
                GridMoves.factor(old) + " × " + GridMoves.factor(top.get(stage)) + " − " + GridMoves.factor(lead)
                        + " × " + GridMoves.factor(top.get(column)) + " is " + StageGrid.write(down.subtract(up));
        String divided = stage == 0
                ? ", and there is no earlier pivot to divide by."
                : ", and dividing by " + StageGrid.write(table.get(0).get(0)) + " gives " + StageGrid.write(right)
                        + ".";
        return GridMoves.number(
                GridMoves.table(COLUMNS, table) + "The pivot is " + StageGrid.write(top.get(stage)) + ", in row "
                        + (place(stage, stage) + 1) + ". What takes the place of the " + StageGrid.write(old)
                        + " in row "
                        + (row + 1) + ", under " + COLUMNS.get(column) + "?",
                right,
                "Here " + working + divided,
                new Slip(right.negate(), "The product with the pivot comes first, and the other is taken from it."),
                stage == 0
                        ? new Slip(
                                old.subtract(up),
                                "The row must be multiplied by the pivot too, or its first entry would not cancel.")
                        : new Slip(
                                down.subtract(up),
                                "From the second stage on, each entry is divided by the pivot before."),
                stage == 0
                        ? new Slip(down.add(up), "The two products are subtracted, so that the first entry cancels.")
                        : new Slip(
                                up.subtract(down), "That subtracts the wrong way round, and leaves out the division."));
    }

    private Move determinant() {
        List<List<BigDecimal>> table = table(SIZE - 1);
        int exchanges = GridMoves.exchanges(
                run.stages().stream().map(ExactSolver.Stage::rows).toList());
        BigDecimal right = new BigDecimal(run.determinant());
        BigDecimal product =
                right.multiply(table.get(0).get(0)).multiply(table.get(1).get(1));
        String multiplied = "The pivots are not multiplied together here, since the last is a determinant already.";
        return GridMoves.number(
                GridMoves.table(COLUMNS, table) + "Bringing the pivots into place took "
                        + Words.count(exchanges, "exchange")
                        + " of rows. What is the determinant of the matrix as it was given?",
                right,
                "It is the last pivot, " + StageGrid.write(table.get(2).get(2)) + ", with its sign "
                        + (exchanges % 2 == 0 ? "as it stands." : "changed."),
                new Slip(right.negate(), "Each exchange changes the sign once."),
                new Slip(product, multiplied),
                new Slip(product.negate(), multiplied));
    }

    /** Where a row stood before this stage's exchange, given where it stands afterwards. */
    private int place(int stage, int after) {
        return StageGrid.pivotPlace(
                after,
                run.stages().get(stage).rows(),
                run.stages().get(stage + 1).rows());
    }

    private List<List<BigDecimal>> table(int stage) {
        return run.stages().get(stage).table().stream()
                .map(row -> row.stream().map(BigDecimal::new).toList())
                .toList();
    }
}
