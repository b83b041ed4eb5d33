package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.Cancellation;

/**
 * Fits bands to a spectrum by damped least squares, known today as the
 * Levenberg–Marquardt method. It moves the bands of an envelope until the
 * sum of squared differences in transmittance stops falling. It only ever
 * goes downhill, so it finds a minimum near its start, which need not be
 * the lowest.
 *
 * <p>This is Programs X, XI and XII of NRCC Bulletin 12, after Levenberg,
 * Marquardt and Meiron. They are one search with two parts to plug in: a
 * {@link Schedule}, which says what moves and when to stop, and a
 * {@link Slit}, through which the model is seen.
 */
public final class BandFitter {
    private static final double FIRST_DAMPING = 0.1;
    private static final double LEAST_DAMPING = 1e-10;

    private final Spectrum spectrum;
    private final Slit slit;
    private final Envelope start;
    private final Objective objective;
    private final Schedule schedule;
    private final FitSettings settings;

    /** The parameters, or indices: four for each band, then the baseline. */
    private double[] x;

    private double damping = FIRST_DAMPING;

    /** Iterates until the schedule gives a reason to stop. */
    private Fit run() {
        List<Iteration> log = new ArrayList<>();
        Optional<Fit.Stop> stop = Optional.empty();
        while (stop.isEmpty()) {
            Cancellation.check();
            Span moving = schedule.moving(log.size());
            log.add(iterate(moving));
            stop = schedule.stopAfter(log);
        }
        Misfit misfit = objective.misfit(x);
        Envelope end = log.get(log.size() - 1).end();
        StandardErrors errors = StandardErrors.of(end, spectrum, slit, misfit);
        return new Fit(start, List.copyOf(log), stop.get(), misfit, errors);
    }

    /**
     * Makes one iteration. It linearises the model once, tries four damping
     * factors from the same point, and moves only if one of them helped.
     */
    private Iteration iterate(Span moving) {
        // @start region=first-guess
        NormalEquations equations = objective.linearise(x, moving);
        Misfit before = objective.misfitForLog(equations);
        // @end
        // @start region=iteration
        DampingSearch search = new DampingSearch(objective, equations, x, settings);
        search.run(damping);
        x = search.bestPoint();
        damping = Math.max(search.best().damping(), LEAST_DAMPING);
        // @end
        return new Iteration(
                before,
                equations.gradientLength(),
                moving.from() + 1,
                moving.to(),
                search.trials(),
                search.chosen(),
                Indices.toEnvelope(start.shape(), x),
                search.bestSumOfSquares());
    }

    /** Fits with all the bands moving at once, as Program X does. */
    public static Fit fit(Spectrum spectrum, Envelope start, FitSettings settings) {
        return fitThrough(Slit.NONE, spectrum, start, settings);
    }

    /**
     * Fits with only {@code size} consecutive bands moving at a time, as
     * Program XI does. The settings count visits of two iterations.
     */
    public static Fit fitInGroups(int size, Spectrum spectrum, Envelope start, FitSettings settings) {
        int bands = start.bands().size();
        Schedule groups = new MovingSubspace(bands, size, settings);
        return new BandFitter(spectrum, start, settings, groups, Slit.NONE).run();
    }

    /**
     * Finds the bands as they were before a slit blurred them, as Program
     * XII does. The points must be evenly spaced.
     */
    public static Fit fitThrough(Slit slit, Spectrum spectrum, Envelope start, FitSettings settings) {
        if (slit.reach() > 0 && Slit.unevenAt(spectrum).isPresent()) {
            throw new IllegalArgumentException("a slit needs evenly spaced points");
        }
        Schedule all = new AllBands(start.bands().size(), settings);
        return new BandFitter(spectrum, start, settings, all, slit).run();
    }

    private BandFitter(Spectrum spectrum, Envelope start, FitSettings settings, Schedule schedule, Slit slit) {
        this.x = Indices.of(start);
        int bands = start.bands().size();
        if (bands == 0 || x.length >= spectrum.size()) {
            throw new IllegalArgumentException("a fit needs a band, and more points than indices");
        }
        this.spectrum = spectrum;
        this.slit = slit;
        this.start = start;
        this.objective = new Objective(spectrum, start.shape(), bands, slit);
        this.schedule = schedule;
        this.settings = settings;
    }
}
