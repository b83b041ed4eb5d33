package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import offprint.algorithms.Cancellation;

/**
 * A tree with a length on every branch, as phylogeny programs make them. Its tips need not be level.
 *
 * @param label a leaf's name; unused for an inner node
 * @param length the distance to the parent; unused for the root
 */
public record Branch(String label, double length, List<Branch> children) {
    private static final double LEVEL_WITHIN = 1e-6;

    public Branch {
        children = List.copyOf(children);
    }

    /** Lines the tips up: each node goes to the level of its farthest leaf, so shorter branches are stretched. */
    public TreeMatrix toTreeMatrix() {
        List<String> labels = new ArrayList<>();
        List<Double> levels = new ArrayList<>();
        flatten(labels, levels);
        return new TreeMatrix(labels, levels, Scale.DISSIMILARITY);
    }

    /** Whether the leaves lie at different depths, so that a tree matrix loses some of the lengths. */
    public boolean isUneven() {
        double farthest = reach(Math::max);
        return farthest - reach(Math::min) > LEVEL_WITHIN * farthest;
    }

    private void flatten(List<String> labels, List<Double> levels) {
        if (children.isEmpty()) {
            labels.add(label);
            return;
        }
        double level = Digits.twelve(reach(Math::max));
        for (int i = 0; i < children.size(); i++) {
            if (i > 0) {
                levels.add(level);
            }
            children.get(i).flatten(labels, levels);
        }
    }

    private double reach(DoubleBinaryOperator choose) {
        Cancellation.check();
        double reach = 0;
        for (int i = 0; i < children.size(); i++) {
            double through = children.get(i).length + children.get(i).reach(choose);
            reach = i == 0 ? through : choose.applyAsDouble(reach, through);
        }
        return reach;
    }
}
