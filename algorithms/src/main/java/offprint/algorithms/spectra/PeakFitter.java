package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import offprint.algorithms.spectra.PeakCandidates.Candidate;
import offprint.algorithms.spectra.PeakModel.Background;
import offprint.algorithms.spectra.PeakModel.Part;
import offprint.algorithms.spectra.PeakModel.Peak;
import offprint.algorithms.spectra.PeakRefiner.Evaluated;
import offprint.algorithms.spectra.PeakRefiner.Refined;

/**
 * Fits bands on a background, with no guesses. It starts from the background alone and adds one band at a time, for as
 * long as a band earns its place. This method is ours. It descends from Pitha and Jones's Program X of 1968, whose damped
 * least squares it uses to refit everything after each addition.
 */
public final class PeakFitter {
    public static final int MOST_BANDS = 20;

    /** A band must lower the information criterion by this much, which is odds of about 150 to 1. */
    private static final double EVIDENCE = 10;

    /** A band that explains this share of what the background left is judged as if the residuals were independent. */
    private static final double PROMINENT = 0.005;

    private static final double FEWEST_INDEPENDENT = 40;

    /** A sum of squares below this share of that of the data is only rounding. */
    private static final double EXACT = 1e-18;

    /** In multiplications. Past this the search adds no more bands. */
    private static final long MOST_WORK = 1_500_000_000L;

    /** From this many points times bands, a round of the search is hurried while much is still unexplained. */
    private static final int LARGE = 10_000;

    private final int points;
    private final Shape shape;
    private final PeakRefiner refiner;
    private final PeakCandidates candidates;
    private final List<Stage> stages = new ArrayList<>();
    private final double rounding;

    /**
     * Returns the fit to points whose x rises. There must be more points than numbers to fit.
     *
     * @param guesses bands to start from, made by {@link Shape#peak}
     * @param count how many bands to end with, or empty to find out
     */
    public static Fitted fit(
            double[] x, double[] y, Shape shape, Background background, List<Peak> guesses, OptionalInt count) {
        double low = Arrays.stream(y).sorted().toArray()[y.length / 10];
        List<Double> level = new ArrayList<>(Collections.nCopies(background.size(), 0.0));
        if (!level.isEmpty()) {
            level.set(0, low);
        }
        return new PeakFitter(x, y, shape).search(new PeakModel(background, level, guesses), count);
    }

    private Fitted search(PeakModel start, OptionalInt count) {
        // @start region=start
        Evaluated best = converge(refiner.evaluate(start), 1e-7).at();
        // @end
        stages.add(new Stage(best.model(), best.sumOfSquares(), Double.NaN, false, Double.NaN));
        Optional<Stage> declined = Optional.empty();
        int wanted = count.orElse(mostThatFit(start));
        while (best.model().peaks().size() < wanted && refiner.work() < MOST_WORK && declined.isEmpty()) {
            // @start region=add-band
            boolean hurried = points * best.model().peaks().size() >= LARGE && correlation(best) > 0.9;
            List<Candidate> ideas = candidates.after(best);
            Trial trial = bestOf(hurried ? ideas.subList(0, 1) : ideas);
            Evaluated more = hurried ? trial.fit : converge(trial.fit, 1e-5).at();
            // @end
            // @start region=judge
            double evidence = evidence(best, more);
            Stage stage =
                    new Stage(more.model(), more.sumOfSquares(), trial.from.place(), trial.from.split(), evidence);
            if (count.isPresent() || evidence > EVIDENCE) {
                stages.add(stage);
                best = more;
            } else {
                declined = Optional.of(stage);
            }
            // @end
        }
        boolean cutShort = declined.isEmpty() && best.model().peaks().size() < wanted;
        // @start region=finish
        Refined end = converge(refiner.evaluate(inOrder(best.model())), 1e-13);
        List<PeakErrors> errors = PeakErrors.of(end.at(), refiner.equations(end.at()));
        // @end
        Ending ending = cutShort ? Ending.OUT_OF_WORK : end.converged() ? Ending.CONVERGED : Ending.STILL_MOVING;
        Evaluated at = end.at();
        return new Fitted(
                at.model(), at.sumOfSquares(), errors, correlation(at), ending, List.copyOf(stages), declined);
    }

    /** Gives each candidate a few iterations, which is enough to tell which is the most promising. */
    private Trial bestOf(List<Candidate> all) {
        List<Trial> trials = new ArrayList<>();
        for (Candidate candidate : all) {
            trials.add(new Trial(
                    candidate,
                    refiner.refine(refiner.evaluate(candidate.model()), 5, 1e-3).at()));
        }
        return Collections.min(trials, Comparator.comparingDouble(trial -> trial.fit.sumOfSquares()));
    }

    /**
     * Returns how far one more band lowers the Bayesian information criterion, which is n ln S + k ln n for k numbers. That
     * assumes independent residuals. Those of a real spectrum run in waves, so for a small band n counts only the
     * independent ones.
     */
    private double evidence(Evaluated before, Evaluated after) {
        // @start region=judge
        double gain = before.sumOfSquares() - after.sumOfSquares();
        double alike = Math.max(0, correlation(after));
        double independent = Math.max(points * (1 - alike) / (1 + alike), Math.min(points, FEWEST_INDEPENDENT));
        double n = gain > PROMINENT * stages.get(0).sumOfSquares() ? points : independent;
        double ratio = (before.sumOfSquares() + rounding) / (after.sumOfSquares() + rounding);
        return n * StrictMath.log(ratio) - shape.numbers() * StrictMath.log(n);
        // @end
    }

    /** Returns the correlation of each residual with the next, which is near 0 for plain noise. */
    private static double correlation(Evaluated fit) {
        double[] residuals = fit.residuals();
        double sum = 0;
        for (int i = 1; i < residuals.length; i++) {
            sum += residuals[i - 1] * residuals[i];
        }
        return fit.sumOfSquares() > 0 ? sum / fit.sumOfSquares() : 0;
    }

    /** A large problem gets fewer iterations, so that its work is bounded too. */
    private Refined converge(Evaluated start, double tolerance) {
        long size = start.columns().length + 10L;
        long affordable = MOST_WORK / (4 * size * size * points);
        return refiner.refine(start, (int) Math.min(tolerance < 1e-6 ? 200 : 40, Math.max(25, affordable)), tolerance);
    }

    /** A search keeps at least two points for each number. */
    private int mostThatFit(PeakModel start) {
        return Math.min(MOST_BANDS, (points / 2 - start.coefficients().size()) / shape.numbers());
    }

    private static PeakModel inOrder(PeakModel model) {
        return model.with(model.peaks().stream()
                .sorted(Comparator.comparingDouble(Peak::centre))
                .toList());
    }

    private PeakFitter(double[] x, double[] y, Shape shape) {
        this.shape = shape;
        points = x.length;
        refiner = new PeakRefiner(x, y);
        candidates = new PeakCandidates(x, refiner.step(), shape);
        rounding = EXACT * Arrays.stream(y).map(value -> value * value).sum() + Double.MIN_NORMAL;
    }

    private record Trial(Candidate from, Evaluated fit) {}

    /** The shape of every band. */
    public enum Shape {
        GAUSS(0),
        LORENTZ(1),
        VOIGT(0.5);

        private final double share;

        Shape(double share) {
            this.share = share;
        }

        /** Returns a guess of this shape. */
        public Peak peak(double height, double centre, double width, Set<Part> fixed) {
            Set<Part> all = new HashSet<>(fixed);
            all.addAll(held());
            return new Peak(height, centre, width, share, Set.copyOf(all));
        }

        /** Returns how many numbers of a band are fitted. */
        public int numbers() {
            return PeakModel.PER_PEAK - held().size();
        }

        Set<Part> held() {
            return this == VOIGT ? Set.of() : Set.of(Part.SHARE);
        }
    }

    /** Why the fit stopped. */
    public enum Ending {
        CONVERGED,
        /** The last refit ran out of iterations. */
        STILL_MOVING,
        /** More bands might have been added, but the search had done as much work as it may. */
        OUT_OF_WORK
    }

    /**
     * The model after the first fit, or after one more band.
     *
     * @param place where that band was first put, or the centre of the band that was split
     * @param evidence for that band. Above 10, it is kept
     */
    public record Stage(PeakModel model, double sumOfSquares, double place, boolean split, double evidence) {}

    /**
     * A finished fit.
     *
     * @param errors of each of the model's bands
     * @param correlation of each residual with the next
     * @param declined the band that did not earn its place, if the search stopped for that reason
     */
    public record Fitted(
            PeakModel model,
            double sumOfSquares,
            List<PeakErrors> errors,
            double correlation,
            Ending ending,
            List<Stage> stages,
            Optional<Stage> declined) {}
}
