package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import offprint.algorithms.exact.ExactSolver;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.wording.Words;

/**
 * The steps of solving in whole numbers. Each stage after the first has a phase before it, which chooses its pivot.
 *
 * @param overflow the first stage that does not fit the word, where the story stops
 */
record ExactStory(ExactSolver.Solution run, OptionalInt overflow) {
    /** How many stages the story reaches, counting the equations as given and the substitution. */
    int stages() {
        return overflow.orElse(run.bits().size() - 1) + 1;
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("The equations as given, one to a row." + needs(0))
                .in("load-equations")
                .with("n", size())
                .soFar(bitsBy(0)));
        for (int stage = 1; stage < stages(); stage++) {
            steps.add(choice(stage).soFar(bitsBy(stage - 1)));
            steps.add((stage == run.stages().size() ? substitution(stage) : clearing(stage)).soFar(bitsBy(stage)));
        }
        return steps;
    }

    private Step choice(int stage) {
        ExactSolver.Stage after = run.stages().get(Math.min(stage, run.stages().size() - 1));
        String pivot = write(pivot(after, stage));
        String sentence = stage == size()
                ? "One equation is left, in one unknown. Its coefficient, " + pivot + ", is the last pivot."
                : "The pivot for column " + stage + " is " + pivot + ", from equation "
                        + (after.rows().get(stage - 1) + 1) + ".";
        return Step.phase(sentence).in("find-pivot").with("column", stage - 1).with("a[best][column]", pivot);
    }

    private Step clearing(int stage) {
        ExactSolver.Stage after = run.stages().get(stage);
        String previous = stage == 1 ? "1" : write(pivot(after, stage - 1));
        boolean stuck = run.scaled().isEmpty() && stage == run.stages().size() - 1 && overflow.isEmpty();
        return Step.of("The rows below are cross-multiplied with the pivot’s row"
                        + (stage == 1 ? "." : ", then divided by the pivot before, " + previous + ".")
                        + (stuck ? " The next column has no pivot." : needs(stage)))
                .in("cross-multiply")
                .with("pivot", write(pivot(after, stage)))
                .with("previous", previous);
    }

    private Step substitution(int stage) {
        return Step.of("The last pivot gives the determinant, and substituting upwards gives each unknown times that."
                        + needs(stage))
                .in("back-substitute")
                .with("det", write(run.determinant()))
                .with(
                        "x",
                        Words.shorten(
                                run.scaled().stream()
                                        .map(ExactStory::write)
                                        .toList()
                                        .toString(),
                                50));
    }

    private String needs(int stage) {
        return " This needs " + run.bits().get(stage) + " bits"
                + (overflow.equals(OptionalInt.of(stage)) ? ", and overflows." : ".");
    }

    private Headline bitsBy(int stage) {
        return Headline.whole("Bits needed so far", Collections.max(run.bits().subList(0, stage + 1)));
    }

    private int size() {
        return run.stages().get(0).rows().size();
    }

    /** The pivot of a column, counting columns from 1. */
    private static BigInteger pivot(ExactSolver.Stage after, int column) {
        return after.table().get(column - 1).get(column - 1);
    }

    static String write(BigInteger value) {
        return StageGrid.write(new BigDecimal(value));
    }
}
