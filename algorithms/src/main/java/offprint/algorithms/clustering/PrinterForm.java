package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The centred dendrogram laid on its side for a line printer. The paper
 * prints and clears one line at a time, which taken literally wipes half
 * of some bars, so this paints the whole page first.
 */
public final class PrinterForm {
    private static final int LAST_COLUMN = 50;

    private final double top;
    private final double base;
    private final char[][] page;

    private PrinterForm(TreeMatrix tree) {
        top = tree.top();
        base = tree.base();
        page = new char[2 * tree.size() - 1][LAST_COLUMN + 1];
        for (char[] row : page) {
            Arrays.fill(row, ' ');
        }
    }

    /**
     * Returns the 2n − 1 printed rows. The objects are on every other
     * one.
     */
    public static List<String> rows(TreeMatrix tree) {
        PrinterForm form = new PrinterForm(tree);
        form.paint(CentredForm.of(tree));
        int margin = 0;
        for (String label : tree.labels()) {
            margin = Math.max(margin, width(label) + 1);
        }
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < form.page.length; row++) {
            String label = row % 2 == 0 ? tree.labels().get(row / 2) : "";
            String padding = " ".repeat(margin - width(label));
            String stars = new String(form.page[row]);
            rows.add((label + padding + stars).stripTrailing());
        }
        return List.copyOf(rows);
    }

    private void paint(CentredForm lines) {
        // Open stems never share an object, so a stem's row
        // can be filed under its first.
        int[] rowOf = new int[lines.leaves().size()];
        for (CentredForm.Stem leaf : lines.leaves()) {
            rowOf[leaf.first()] = 2 * leaf.first();
            paintStem(leaf, rowOf[leaf.first()]);
        }
        for (CentredForm.Merge merge : lines.merges()) {
            int upper = rowOf[merge.left().first()];
            int lower = rowOf[merge.right().first()];
            for (int row = upper; row <= lower; row++) {
                page[row][column(merge.level())] = '*';
            }
            rowOf[merge.stem().first()] = (upper + lower) / 2;
            paintStem(merge.stem(), (upper + lower) / 2);
        }
    }

    private void paintStem(CentredForm.Stem stem, int row) {
        Arrays.fill(page[row], column(stem.from()), column(stem.to()) + 1, '*');
    }

    /** Returns the printed column that is nearest to a level. */
    private int column(double level) {
        double exact = LAST_COLUMN * (level - top) / (base - top);
        return (int) Math.floor(exact + 0.5);
    }

    private static int width(String label) {
        return label.codePointCount(0, label.length());
    }
}
