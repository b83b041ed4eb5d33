package offprint.app.lessons.minimise;

import java.util.stream.IntStream;
import offprint.algorithms.minimise.Sample;

/** What kind of place a search ended at, whatever the method's own test said. */
enum Verdict {
    MINIMUM("a minimum"),
    SADDLE("a saddle or a shelf, and not a minimum"),
    MAXIMUM("a maximum"),
    STEEP("not a minimum: the ground still falls"),
    UNCLEAR("not clearly a minimum");

    private final String phrase;

    Verdict(String phrase) {
        this.phrase = phrase;
    }

    static Verdict of(Problem problem, Sample end) {
        Ground ground = Ground.around(problem, end);
        Survey downhill = new Survey(ground);
        if (downhill.findsNoWayOut()) {
            return hasFadedAway(problem, ground)
                    ? UNCLEAR
                    : downhill.ofTheHollow(problem.first().value() - end.value());
        }
        if (!downhill.startsLevel()) {
            return STEEP;
        }
        return new Survey(ground.upsideDown()).findsNoWayOut() ? MAXIMUM : SADDLE;
    }

    /** Whether a variable that mattered at the start has no slope at all any more, as when exp(−y) underflows. */
    private static boolean hasFadedAway(Problem problem, Ground ground) {
        double[] atStart = problem.function().gradient(problem.start().array());
        return IntStream.range(0, atStart.length)
                .anyMatch(i -> atStart[i] != 0
                        && ground.slope(ground.axis(i, 1)).getEntry(i) == 0
                        && ground.slope(ground.axis(i, -1)).getEntry(i) == 0);
    }

    /** It follows "That is". */
    String phrase() {
        return phrase;
    }

    /** What to say of a method whose own test was passed here. */
    String convergence() {
        return this == MINIMUM ? "It converged" : "Its stopping test passed";
    }

    String sentence() {
        return "That is " + phrase + ".";
    }
}
