package offprint.app.lessons.clustering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import offprint.algorithms.clustering.CentredForm;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.lesson.Move;
import offprint.app.wording.Numbers;

/** The student makes Rohlf's walk, and says at which gap each bar is drawn. */
record DendrogramDrill(List<String> stems, List<Double> gaps) {
    /** For dissimilarities that all differ. The last bar is no choice, and is left out. */
    static List<Move> of(TreeMatrix tree) {
        CentredForm form = CentredForm.of(tree);
        DendrogramDrill row = new DendrogramDrill(new ArrayList<>(tree.labels()), new ArrayList<>(tree.levels()));
        List<Move> moves = new ArrayList<>();
        for (CentredForm.Merge merge : form.merges().subList(0, form.merges().size() - 1)) {
            int at = row.gaps.indexOf(merge.level());
            // Step 1 hangs the stems, and each later one draws a bar.
            moves.add(row.bar(at).showing("centred", String.valueOf(1 + moves.size())));
            row.gaps.remove(at);
            String right = row.stems.remove(at + 1);
            row.stems.set(at, row.stems.get(at) + right);
        }
        return moves;
    }

    private Move bar(int right) {
        String verdict = "The walk from the left stops at " + level(right) + ", since "
                + (right == gaps.size() - 1 ? "no gap follows it" : "the next gap, " + level(right + 1) + ", is looser")
                + ". That joins " + stems.get(right) + " and " + stems.get(right + 1) + ".";
        StringBuilder row = new StringBuilder(stems.get(0));
        List<Move.Option> options = new ArrayList<>();
        for (int gap = 0; gap < gaps.size(); gap++) {
            row.append(" **").append(level(gap)).append("** ").append(stems.get(gap + 1));
            options.add(Move.Option.of(level(gap), (gap == right ? "" : whyNot(gap)) + verdict)
                    .onWord(level(gap)));
        }
        return Move.of("The row is " + row + ". At which gap is the next bar drawn?", options, level(right));
    }

    private String whyNot(int gap) {
        for (int beside : List.of(gap + 1, gap - 1)) {
            if (beside >= 0 && beside < gaps.size() && gaps.get(beside) < gaps.get(gap)) {
                return "That gap must wait, because " + stems.get(Math.max(gap, beside)) + " has a tighter one, "
                        + level(beside) + ", on its other side. ";
            }
        }
        return gaps.get(gap).equals(Collections.min(gaps))
                ? "That is the tightest gap, but the walk does not search the whole row. "
                : "That bar could be drawn now, but the walk does not get so far. ";
    }

    private String level(int gap) {
        return Numbers.brief(gaps.get(gap));
    }
}
