package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.Iteration;
import offprint.algorithms.spectra.Misfit;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.During;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The positions of a fit's player. Step 1 is the starting guess, and each later step is the state after an iteration. */
record FitSteps(Fit fit, Phases phases) {
    /** Each step carries whole curves, so a longer fit shows evenly spaced iterations and skips the rest. */
    private static final int MOST_ITERATIONS_SHOWN = 48;

    private static final int MOST_DIVIDED = 6;

    /** What a lesson shows before each of the first few iterations. */
    enum Phases {
        NONE,
        /** The four dampings that are tried. */
        TRIALS,
        /** The group of bands that a visit sets free. */
        GROUPS
    }

    /**
     * The state at one position, after {@code done} iterations. A phase looks ahead to the next.
     *
     * @param held the positions at which this envelope is the present one
     */
    record Frame(During during, During held, int done, Envelope envelope, boolean phase, boolean last) {}

    List<Frame> frames() {
        int total = fit.iterations().size();
        int shown = Math.min(total, MOST_ITERATIONS_SHOWN);
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i <= shown; i++) {
            int done = i * total / shown;
            Envelope envelope =
                    done == 0 ? fit.start() : fit.iterations().get(done - 1).end();
            boolean divided = i < shown && (i + 1) * total / shown == done + 1 && hasPhase(done);
            int position = frames.size() + 1;
            During held = new During(position, divided ? position + 1 : position);
            frames.add(new Frame(During.step(position), held, done, envelope, false, i == shown));
            if (divided) {
                frames.add(new Frame(During.step(position + 1), held, done, envelope, true, false));
            }
        }
        return frames;
    }

    List<Frame> wholeFrames() {
        return frames().stream().filter(frame -> !frame.phase()).toList();
    }

    List<Step> steps() {
        return frames().stream()
                .map(frame -> describe(frame).soFar(Headline.significant("Sum of squares", sumAfter(frame.done()), 3)))
                .toList();
    }

    double sumAfter(int done) {
        List<Iteration> log = fit.iterations();
        return done == 0
                ? log.get(0).misfit().sumOfSquares()
                : log.get(done - 1).endSumOfSquares();
    }

    /** The iteration that a frame is about, which the starting guess lacks. */
    Optional<Iteration> iterationOf(Frame frame) {
        int index = frame.phase() ? frame.done() : frame.done() - 1;
        return index < 0 ? Optional.empty() : Optional.of(fit.iterations().get(index));
    }

    /** Whether a band, counting from 0, is one of only some that move in a frame's iteration. */
    boolean singledOut(Frame frame, int band) {
        return iterationOf(frame)
                .filter(iteration -> !frame.last() && !movesAll(iteration))
                .filter(iteration -> iteration.firstBand() <= band + 1 && band + 1 <= iteration.lastBand())
                .isPresent();
    }

    static String wavenumber(double value) {
        return Numbers.fixed(value, 1) + " cm⁻¹";
    }

    private boolean hasPhase(int done) {
        return done < MOST_DIVIDED && (phases == Phases.TRIALS || (phases == Phases.GROUPS && done % 2 == 0));
    }

    private Step describe(Frame frame) {
        return iterationOf(frame)
                .map(iteration -> frame.phase() ? before(iteration, frame.done() + 1) : after(iteration, frame))
                .orElseGet(this::firstGuess);
    }

    private Step firstGuess() {
        Misfit misfit = fit.iterations().get(0).misfit();
        return Step.of("The first guess misses the data by up to " + Numbers.significant(misfit.largest(), 2) + ", at "
                        + wavenumber(misfit.largestAt()) + ".")
                .in("first-guess")
                .with("before.sumOfSquares()", misfit.sumOfSquares())
                .with("before.largest()", misfit.largest());
    }

    private Step before(Iteration iteration, int number) {
        if (phases == Phases.GROUPS) {
            return Step.phase("Visit " + (number + 1) / 2 + " sets bands " + iteration.firstBand() + " to "
                            + iteration.lastBand() + " free, with the baseline. Any others must stand still.")
                    .in("group")
                    .with("first", iteration.firstBand() - 1)
                    .with("size", iteration.lastBand() - iteration.firstBand() + 1);
        }
        List<String> sums = iteration.trials().stream()
                .map(trial -> Numbers.significant(trial.sumOfSquares(), 3))
                .toList();
        return Step.phase("Iteration " + number + " tries four dampings, whose steps would give " + Words.list(sums)
                        + ".")
                .in("four-trials")
                .with("damping", iteration.trials().get(0).damping())
                .with("helped", String.valueOf(iteration.trials().get(0).sumOfSquares() < sumAfter(number - 1)));
    }

    private Step after(Iteration iteration, Frame frame) {
        String name = "Iteration " + frame.done();
        String sum = Numbers.significant(iteration.endSumOfSquares(), 3);
        if (frame.last()) {
            return Step.of(name + " ends at " + sum + ". " + reasonToStop())
                    .in("stop")
                    .with("Fit.Stop", fit.stop().name());
        }
        return Step.of(name + outcome(iteration, sum)).in("iteration").with("search.bestSumOfSquares()", sum);
    }

    private String outcome(Iteration iteration, String sum) {
        if (iteration.chosen().isEmpty()) {
            return ": no trial improves on " + sum + ", so the bands stay.";
        }
        if (!movesAll(iteration)) {
            return " moves only the outlined bands, " + iteration.firstBand() + " to " + iteration.lastBand()
                    + ", and lowers the sum of squares to " + sum + ".";
        }
        int chosen = iteration.chosen().getAsInt();
        return ": trial " + (chosen + 1) + ", with damping "
                + Numbers.brief(iteration.trials().get(chosen).damping(), 2) + ", lowers the sum of squares to " + sum
                + ".";
    }

    private boolean movesAll(Iteration iteration) {
        return iteration.lastBand() - iteration.firstBand() + 1
                == fit.start().bands().size();
    }

    private String reasonToStop() {
        return switch (fit.stop()) {
            case SLOW_CONVERGENCE -> "It gained under 0.2%, so the fit stops.";
            case ITERATION_LIMIT -> "No more are allowed, so the fit stops.";
            case LOW_GRADIENT -> "The slope is almost nil, so the fit stops.";
            case TARGET_REACHED -> "The residuals met the target, so the fit stops.";
        };
    }
}
