package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Drawing.Shape;
import offprint.app.lesson.figure.Drawing.Word;
import offprint.app.wording.Words;

/** Lays out a grid of tinted cells with named rows and columns. */
public final class Grid {
    private static final int ROW = 34;
    private static final int GAP = 1;
    private static final int MARGIN = 10;
    private static final int NAME_LINE = 28;

    /** A longer name of a column is cut short. */
    public static final int LONGEST_SLANTED = 14;
    /** Cells widen this far to keep the names of their columns upright. */
    private static final int WIDEST_UPRIGHT = 46;

    private final List<Label> rowNames;
    private final int rowHeight;
    private final List<String> columnNames;
    private final int cellWidth;
    private final int left;
    private final int top;
    private final boolean slanted;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Word> words = new ArrayList<>();

    /** Cells are made wide enough for this many characters. */
    public Grid(List<String> rows, List<String> columns, int characters) {

        rowNames = Label.all(rows, NAME_LINE);
        rowHeight = Math.max(ROW, 24 + Label.extraHeightOf(rowNames));
        columnNames = columns.stream()
                .map(name -> Words.shorten(name, LONGEST_SLANTED))
                .toList();
        cellWidth = Math.max(characters * Drawing.CHARACTER, Math.min(WIDEST_UPRIGHT, Drawing.widthOf(columnNames)))
                + MARGIN;
        slanted = Drawing.widthOf(columnNames) > cellWidth;
        left = Label.widthOf(rowNames) + 2 * MARGIN;
        top = slanted ? Drawing.widthOf(columnNames) * 2 / 3 + MARGIN : ROW * 3 / 4;
    }

    /** Fills or outlines a block of cells in one row. */
    public void paint(int row, int firstColumn, int lastColumn, Style style, Role role, During during) {
        Points box = Points.box(
                left + firstColumn * cellWidth + GAP,
                left + (lastColumn + 1) * cellWidth - GAP,
                top + row * rowHeight + GAP,
                top + (row + 1) * rowHeight - GAP);
        shapes.add(Shape.through(box, style, role, during));
    }

    public void write(int row, int column, String text, boolean bold, During during) {
        words.add(new Word(
                left + (column + 0.5) * cellWidth,
                top + (row + 0.5) * rowHeight,
                text,
                Anchor.MIDDLE,
                Role.INK,
                bold,
                during));
    }

    /** The middle of a cell, for a handle. Row or column −1 is where the names are. */
    public Spot middleOf(int row, int column) {
        return new Spot(
                column < 0 ? left / 2.0 : left + (column + 0.5) * cellWidth,
                row < 0 ? top / 2.0 : top + (row + 0.5) * rowHeight);
    }

    /** The width and height of a cell. */
    public Spot cellSize() {
        return new Spot(cellWidth, rowHeight);
    }

    public Drawing draw() {
        List<Word> all = new ArrayList<>(words);
        for (int row = 0; row < rowNames.size(); row++) {
            Spot end = new Spot(left - MARGIN, top + (row + 0.5) * rowHeight);
            all.addAll(rowNames.get(row).at(end, Anchor.END, Role.INK, true, During.ALWAYS));
        }
        for (int column = 0; column < columnNames.size(); column++) {
            Anchor anchor = slanted ? Anchor.SLANTED : Anchor.MIDDLE;
            all.add(new Word(
                    left + (column + 0.5) * cellWidth,
                    top - MARGIN,
                    columnNames.get(column),
                    anchor,
                    Role.MUTED,
                    false,
                    During.ALWAYS));
        }
        int width = left + columnNames.size() * cellWidth + (slanted ? top / 2 : MARGIN);
        return new Drawing(width, top + rowNames.size() * rowHeight + 2 * GAP, List.copyOf(shapes), all);
    }
}
