package offprint.app.input.clustering;

import java.util.List;
import java.util.stream.IntStream;
import offprint.app.input.Reading;
import offprint.app.input.tables.Row;
import offprint.app.wording.Numbers;

/** Tests that the numbers of a matrix can be dissimilarities, or makes dissimilarities of its similarities. */
final class MatrixEntries {
    /** How far, as a share of its size, arithmetic in single precision can move an entry. */
    static final double ROUNDING = 1e-6;

    private final MatrixShape shape;
    private final List<Integer> columns;
    private final double largest;

    /** The columns say where each object's entry is on a row of a square. */
    MatrixEntries(MatrixShape shape, List<Integer> columns) {
        this.shape = shape;
        this.columns = columns;
        largest = shape.lines().stream()
                .flatMap(line -> line.numbers().stream())
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
    }

    /** The lower triangle. A similarity is taken from that of an object to itself, or from 1 if there is no diagonal. */
    Reading<double[][]> dissimilarities(boolean similarities) {
        requireSymmetry();
        double same = similarities && shape.diagonal() ? entry(0, 0) : similarities ? 1 : 0;
        if (shape.diagonal()) {
            requireDiagonal(same, similarities);
        }
        double[][] lower = new double[shape.size()][];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = new double[i];
            for (int j = 0; j < i; j++) {
                double value = similarities ? same - entry(i, j) : entry(i, j);
                if (value < -ROUNDING * largest) {
                    throw shape.lineOf(i, j)
                            .row()
                            .refuse(
                                    similarities
                                            ? "No similarity can be more than that of an object to itself, which is "
                                                    + Numbers.typed(same) + ". Mend it, or turn off Similarities."
                                            : "A dissimilarity cannot be negative. Mend it, or choose points if these are coordinates.");
                }
                lower[i][j] = Math.max(0, value);
            }
        }
        return Reading.of(lower)
                .noting(
                        similarities
                                ? List.of("Each dissimilarity is " + Numbers.typed(same) + " less the similarity.")
                                : List.of());
    }

    private double entry(int row, int column) {
        return shape.entry(row, shape.part() == MatrixShape.Part.SQUARE ? columns.get(column) : column);
    }

    private void requireSymmetry() {
        for (int i = 0; i < shape.size() && shape.part() == MatrixShape.Part.SQUARE; i++) {
            for (int j = 0; j < i; j++) {
                double below = entry(i, j);
                double above = entry(j, i);
                // A hair more, so that entries a millionth apart pass however they were rounded.
                if (Math.abs(below - above)
                        > 1.001
                                * ROUNDING
                                * Math.max(Math.max(Math.abs(below), Math.abs(above)), Math.min(1, largest))) {
                    throw shape.lineOf(i, j)
                            .row()
                            .refuse(
                                    "Number " + (columns.get(j) + 1) + " of this row is " + Numbers.typed(below)
                                            + ", but its mirror image on line "
                                            + shape.lineOf(j, i).row().line() + " is " + Numbers.typed(above)
                                            + ". Make them equal, or if the rows are points, choose Points as the kind of data.")
                            .offering(ObjectMends.POINTS);
                }
            }
        }
    }

    private void requireDiagonal(double same, boolean similarities) {
        for (int i = 0; i < shape.size(); i++) {
            if (Math.abs(entry(i, i) - same) <= ROUNDING * largest) {
                continue;
            }
            Row row = shape.lineOf(i, i).row();
            if (similarities) {
                throw row.refuse("Every entry on the diagonal must be " + Numbers.typed(same)
                        + ", as the first is. Scale the similarities so that it is.");
            }
            if (IntStream.range(0, shape.size()).allMatch(k -> largest - entry(k, k) <= ROUNDING * largest)) {
                throw row.refuse(
                                "The diagonal holds the largest numbers, so these look like similarities or correlations. Turn on"
                                        + " Similarities, or give dissimilarities, with 0 on the diagonal.")
                        .offering(ObjectMends.SIMILARITIES);
            }
            throw row.refuse("Number " + (i + 1)
                    + " of this row is on the diagonal. Make it 0: an object does not differ from itself.");
        }
    }
}
