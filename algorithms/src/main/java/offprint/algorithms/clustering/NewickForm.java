package offprint.algorithms.clustering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** A tree matrix in the bracket notation that phylogeny programs exchange. */
public final class NewickForm {
    private static final MathContext TEN_DIGITS = new MathContext(10, RoundingMode.HALF_EVEN);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\\s()\\[\\]':;,]", Pattern.UNICODE_CHARACTER_CLASS);

    private NewickForm() {}

    /** Equal levels make one node with many children. A branch is as long as the difference of its two levels. */
    public static String of(TreeMatrix tree) {
        return subtree(tree, 0, tree.size() - 1) + ";";
    }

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
                children.add(subtree(tree, start, end) + ":" + plain(Math.abs(level - childLevel)));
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
