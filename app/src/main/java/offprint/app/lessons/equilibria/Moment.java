package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.equilibria.Mixture;
import offprint.algorithms.equilibria.Refinement;
import offprint.algorithms.equilibria.Species;
import offprint.algorithms.minimise.Sample;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lessons.maps.ShotMarks;
import offprint.app.lessons.maps.Strides;
import offprint.app.wording.Numbers;

/**
 * One position of the player in a run of LETAGROP. Each shot is a whole step, and the first few show their trials as a phase.
 *
 * @param shot the last that has been finished, counting from 0, or −1 before the first
 * @param model the constants that give the curves
 * @param tried the other constants that are being tried
 */
record Moment(Step step, int shot, List<Species> model, List<List<Species>> tried) {
    private static final int MOST_STEPS = 16;
    private static final int MOST_IN_PHASES = 3;
    private static final int MOST_TRIED = 10;
    private static final String MISFIT = "Misfit, U";

    /** There are none if no shot was fired. The guesses are the reader's, or empty if a tape set the constants. */
    static List<Moment> all(Refinement fit, List<Species> guesses) {
        List<Refinement.Volley> volleys = fit.volleys();
        List<Moment> moments = new ArrayList<>();
        for (int shot : Strides.positions(volleys.size(), MOST_STEPS)) {
            Refinement.Volley volley = volleys.get(shot);
            if (shot == 0) {
                moments.add(start(fit, volley, guesses));
            }
            if (shot < MOST_IN_PHASES) {
                moments.add(trials(volley, shot));
            }
            List<String> names = volley.varied().stream()
                    .map(i -> volley.after().get(i).name())
                    .toList();
            double u = volley.shot().best().value();
            Step step = Step.of(ShotMarks.sentence(shot + 1, volley.shot(), names))
                    .in("keep-lowest")
                    .with("verdict", volley.shot().verdict().name())
                    .with("best.value()", Numbers.significant(u, 4))
                    .soFar(Headline.significant(MISFIT, u, 3));
            moments.add(new Moment(step, shot, shot == volleys.size() - 1 ? fit.species() : volley.after(), List.of()));
        }
        return moments;
    }

    private static Moment start(Refinement fit, Refinement.Volley first, List<Species> guesses) {
        List<Species> model =
                guesses.isEmpty() ? at(first, first.shot().trials().get(0)) : guesses;
        Mixture mixture = new Mixture(model);
        double miss = fit.data().points().stream()
                .mapToDouble(point -> Math.abs(mixture.z(point.total(), point.logA()) - point.z()))
                .max()
                .orElseThrow();
        Step step = Step.phase("The first guess misses the measurements by up to " + Numbers.significant(miss, 2) + ".")
                .in(guesses.isEmpty() ? "follow-tape" : "guesses");
        return new Moment(step, -1, model, List.of());
    }

    private static Moment trials(Refinement.Volley volley, int shot) {
        List<Sample> trials = volley.shot().trials();
        Sample centre = trials.get(0);
        Step step = Step.phase("Shot " + (shot + 1) + " tries "
                        + (trials.size() - 1) + " nearby guesses"
                        + ", to feel which way the misfit falls.")
                .in("trials")
                .with("size", volley.varied().size())
                .with("centre.value()", Numbers.significant(centre.value(), 4))
                .soFar(Headline.significant(MISFIT, centre.value(), 3));
        List<List<Species>> tried = trials.stream()
                .skip(1)
                .limit(MOST_TRIED)
                .map(trial -> at(volley, trial))
                .toList();
        return new Moment(step, shot - 1, at(volley, centre), tried);
    }

    private static List<Species> at(Refinement.Volley volley, Sample trial) {
        List<Species> model = new ArrayList<>(volley.after());
        for (int i = 0; i < volley.varied().size(); i++) {
            int varied = volley.varied().get(i);
            model.set(varied, model.get(varied).withK(trial.point().get(i)));
        }
        return List.copyOf(model);
    }

    /** The shot that is under way or has just ended. Before the first, it is the first. */
    int shotInHand() {
        return step.phase() ? shot + 1 : shot;
    }
}
