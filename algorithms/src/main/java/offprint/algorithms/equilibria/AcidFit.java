package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.minimise.PitSearch;

/**
 * Fits each pKa and the concentration to a curve of pH against volume, by
 * pit-mapping. The method is ours, and descends from LETAGROP.
 *
 * @param stages the first guess, and then the best acid after each shot
 * @param errors the standard error of each pKa, and then that of the
 *     concentration; NaN for any that the data do not fix
 */
public record AcidFit(List<Stage> stages, List<Double> errors, boolean converged) {
    private static final PitSearch.Settings SETTINGS = new PitSearch.Settings(Set.of(), true, 0.3, 1e-3, 60);

    /** With a scatter below this, no other start is worth trying. */
    private static final double GOOD = 1.2;

    /** A pKa this far from the middle of the scale adds 1 to U. */
    private static final double TETHER = 20;

    /** Beyond this error in a logarithm, U is nothing like a bowl. */
    private static final double LARGEST_ERROR = 0.3;

    /**
     * An acid, and how well it fits.
     *
     * @param scatter the typical miss, as a multiple of the expected one
     */
    public record Stage(Acid acid, double scatter) {}

    /**
     * Fits more points than unknowns, given in order of volume.
     *
     * @param pKa a guess at each, or empty to find them
     * @param concentration likewise
     */
    public static AcidFit run(Flask flask, List<Flask.Point> points, List<Double> pKa, OptionalDouble concentration) {
        List<Acid> starts = concentration.isPresent()
                ? List.of(AcidGuess.at(concentration.getAsDouble(), flask, points))
                : AcidGuess.scan(flask, points);
        if (!pKa.isEmpty()) {
            return from(new Acid(pKa, starts.get(0).concentration()), flask, points);
        }
        AcidFit best = from(starts.get(0), flask, points);
        for (Acid start : starts.subList(1, starts.size())) {
            if (best.converged() && best.last().scatter() < GOOD) {
                break;
            }
            AcidFit other = from(start, flask, points);
            if (other.last().scatter() < 0.9 * best.last().scatter()) {
                best = other;
            }
        }
        return best;
    }

    private static AcidFit from(Acid start, Flask flask, List<Flask.Point> points) {
        // @start region=unknowns
        // The unknowns are each pKa, and the logarithm of the
        // concentration, so that the concentration stays above zero.
        List<Double> x = new ArrayList<>(start.pKa());
        x.add(StrictMath.log10(start.concentration()));
        List<Double> steps = new ArrayList<>(Collections.nCopies(start.protons(), 0.05));
        steps.add(0.005);
        // @end
        PitSearch search = PitSearch.run(at -> misfit(at, flask, points), x, steps, SETTINGS);

        int spare = points.size() - x.size();
        List<Stage> stages = Stream.concat(
                        Stream.of(start),
                        search.shots().stream().map(shot -> acid(shot.best().point())))
                .map(acid -> new Stage(acid, Math.sqrt(flask.misfit(acid, points) / spare)))
                .toList();
        double scatter = stages.get(stages.size() - 1).scatter();
        return new AcidFit(stages, errors(search, scatter), search.converged());
    }

    /**
     * A pKa that the data never approach leaves U flat, and with no pit the
     * others could not be found either. A faint pull towards the middle of
     * the scale gives it one. It moves a measurable pKa by next to nothing.
     */
    private static double misfit(double[] x, Flask flask, List<Flask.Point> points) {
        Acid acid = acid(Arrays.stream(x).boxed().toList());
        double u = flask.misfit(acid, points);
        for (double pKa : acid.pKa()) {
            double pull = (pKa - flask.pKw() / 2) / TETHER;
            u += pull * pull;
        }
        return u;
    }

    /** Returns the errors, from the width of the last pit. */
    private static List<Double> errors(PitSearch search, double scatter) {
        List<Double> x = search.last().best().point();
        int protons = x.size() - 1;
        if (!search.converged()) {
            return Collections.nCopies(x.size(), Double.NaN);
        }
        // @start region=errors
        List<List<Double>> covariance = search.last().pit().orElseThrow().covariance();
        double[] error = new double[x.size()];
        for (int i = 0; i < error.length; i++) {
            double width = Math.sqrt(covariance.get(i).get(i));
            // A small scatter cannot vouch for what only the pull holds.
            boolean fixed = width * Math.max(scatter, 1) < LARGEST_ERROR;
            error[i] = fixed ? width * scatter : Double.NaN;
        }
        // @end
        // The search may have carried one pKa past another.
        List<Double> errors = new ArrayList<>(IntStream.range(0, protons)
                .boxed()
                .sorted(Comparator.comparing(x::get))
                .map(i -> error[i])
                .toList());
        errors.add(Acid.LN10 * acid(x).concentration() * error[protons]);
        return List.copyOf(errors);
    }

    private static Acid acid(List<Double> x) {
        int protons = x.size() - 1;
        return new Acid(x.subList(0, protons), Acid.tenTo(x.get(protons)));
    }

    public Stage last() {
        return stages.get(stages.size() - 1);
    }
}
