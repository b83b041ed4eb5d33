package offprint.algorithms.clustering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Writes a tree matrix in Newick format, the bracket notation that
 * phylogeny programs exchange.
 */
public final class NewickForm {
    private static final MathContext TEN_DIGITS = new MathContext(10, RoundingMode.HALF_EVEN);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\\s()\\[\\]':;,]", Pattern.UNICODE_CHARACTER_CLASS);

    private NewickForm() {}

    /**
     * Returns the tree as text. Equal levels make one node with many
     * children. A branch is as long as the difference of its two levels.
     */
    public static String of(TreeMatrix tree) {
        return subtree(tree, 0, tree.size() - 1) + ";";
    }

    /**
     * Returns the text of the cluster that holds objects {@code first} to
     * {@code last}.
     */
    private static String subtree(TreeMatrix tree, int first, int last) {
        if (first == last) {
            return quoted(tree.labels().get(first));
        }
        double level = tree.loosest(first, last);
        StringJoiner children = new StringJoiner(",", "(", ")");
        int start = first;
        for (int end = first; end <= last; end++) {
            if (end == last || tree.levels().get(end) == level) {
                double childLevel = start == end ? tree.top() : tree.loosest(start, end);
                String length = plain(Math.abs(level - childLevel));
                children.add(subtree(tree, start, end) + ":" + length);
                start = end + 1;
            }
        }
        return children.toString();
    }

    private static String quoted(String label) {
        return NEEDS_QUOTES.matcher(label).find() ? "'" + label.replace("'", "''") + "'" : label;
    }

    private static String plain(double length) {
        return new BigDecimal(length).round(TEN_DIGITS).stripTrailingZeros().toPlainString();
    }
}
