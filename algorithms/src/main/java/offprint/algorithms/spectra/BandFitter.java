package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.Cancellation;

/**
 * Programs X, XI and XII of NRCC Bulletin 12: damped least squares, after Levenberg, Marquardt and Meiron. It moves the bands of an
 * envelope until the sum of squared differences in transmittance stops falling. It only ever goes downhill, so it finds
 * a minimum near its start, which need not be the lowest.
 *
 * <p>The three programs are one search with two parts to plug in: a {@link Schedule}, which says what moves and when to stop, and a {@link Slit}, through which the model is seen.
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

    private double[] x;
    private double damping = FIRST_DAMPING;

    private BandFitter(Spectrum spectrum, Envelope start, FitSettings settings, Schedule schedule, Slit slit) {
        this.x = Indices.of(start);
        if (start.bands().isEmpty() || x.length >= spectrum.size()) {
            throw new IllegalArgumentException("a fit needs a band, and more points than indices");
        }
        this.spectrum = spectrum;
        this.slit = slit;
        this.start = start;
        this.objective = new Objective(spectrum, start.shape(), start.bands().size(), slit);
        this.schedule = schedule;
        this.settings = settings;
    }

    /** Program X: all the indices move at once. */
    public static Fit fit(Spectrum spectrum, Envelope start, FitSettings settings) {
        return fitThrough(Slit.NONE, spectrum, start, settings);
    }

    /** Program XI: only {@code size} consecutive bands move at a time, and the settings count visits of two iterations. */
    public static Fit fitInGroups(int size, Spectrum spectrum, Envelope start, FitSettings settings) {
        Schedule groups = new MovingSubspace(start.bands().size(), size, settings);
        return new BandFitter(spectrum, start, settings, groups, Slit.NONE).run();
    }

    /** Program XII: finds the bands as they were before the slit blurred them. The points must be evenly spaced. */
    public static Fit fitThrough(Slit slit, Spectrum spectrum, Envelope start, FitSettings settings) {
        if (slit.reach() > 0 && Slit.unevenAt(spectrum).isPresent()) {
            throw new IllegalArgumentException("a slit needs evenly spaced points");
        }
        return new BandFitter(
                        spectrum, start, settings, new AllBands(start.bands().size(), settings), slit)
                .run();
    }

    private Fit run() {
        List<Iteration> log = new ArrayList<>();
        Optional<Fit.Stop> stop = Optional.empty();
        while (stop.isEmpty()) {
            Cancellation.check();
            log.add(iterate(schedule.moving(log.size())));
            stop = schedule.stopAfter(log);
        }
        Misfit misfit = objective.misfit(x);
        StandardErrors errors = StandardErrors.of(log.get(log.size() - 1).end(), spectrum, slit, misfit);
        return new Fit(start, List.copyOf(log), stop.get(), misfit, errors);
    }

    /** Linearises once, lets the damping search make its four trials, and moves only if one of them helped. */
    private Iteration iterate(Span moving) {
        NormalEquations equations = objective.linearise(x, moving);
        Misfit logged = objective.logged(equations);
        DampingSearch search = new DampingSearch(objective, equations, x, settings);
        search.run(damping);

        x = search.bestPoint();
        damping = Math.max(search.best().damping(), LEAST_DAMPING);
        return new Iteration(
                logged,
                equations.gradientLength(),
                moving.from() + 1,
                moving.to(),
                search.trials(),
                search.chosen(),
                Indices.toEnvelope(start.shape(), x),
                search.bestSumOfSquares());
    }
}
