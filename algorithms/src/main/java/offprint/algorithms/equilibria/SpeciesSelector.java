package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries candidate complexes one at a time, and keeps those that the data
 * call for. Statisticians call this stepwise selection. The paper proposes
 * such a selector and gives no rules; these are ours.
 *
 * @param chosen the fit of the final model
 */
public record SpeciesSelector(Refinement chosen, List<Decision> decisions) {
    private static final int MOST_PASSES = 3;

    /**
     * Fits the starting model, and then offers it each candidate in turn.
     *
     * @param threshold a species stays only while its β is at least this
     *     many times its own standard deviation
     */
    public static SpeciesSelector run(
            AutomaticFit fitter, List<Species> start, List<Species> candidates, double threshold) {
        Refinement model = fitter.fit(start);
        List<Decision> decisions = new ArrayList<>();
        boolean changed = true;
        for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
            changed = false;
            for (Species candidate : candidates) {
                if (contains(model, candidate)) {
                    continue;
                }
                List<Species> kept = present(model);
                Verdict verdict = Verdict.SKIPPED;
                if (kept.size() < Species.MOST && fitter.canFit(kept.size() + 1)) {
                    // The candidate starts at zero, and must earn its place.
                    List<Species> from = with(kept, candidate.withK(0));
                    Refinement wider = fitter.fit(from, with(kept, candidate));
                    Refinement tried = prune(fitter, wider, threshold);
                    verdict = judge(tried, model, candidate);
                    if (verdict == Verdict.ADOPTED) {
                        model = tried;
                        changed = true;
                    }
                }
                decisions.add(new Decision(candidate, verdict, present(model), model.sigma()));
            }
        }
        return new SpeciesSelector(model, List.copyOf(decisions));
    }

    /**
     * Drops the least significant species and refits, until every one that
     * is left earns its place. This is backward elimination.
     */
    private static Refinement prune(AutomaticFit fitter, Refinement fit, double threshold) {
        if (!fit.converged() || present(fit).size() < 2) {
            return fit;
        }
        int weakest = leastSignificant(fit);
        if (fit.significance(weakest).orElse(0) >= threshold) {
            return fit;
        }
        List<Species> rest = new ArrayList<>(present(fit));
        rest.removeIf(fit.species().get(weakest)::isSameComplex);
        return prune(fitter, fitter.fit(rest), threshold);
    }

    /** Returns the position of the β that is least beside its own error. */
    private static int leastSignificant(Refinement fit) {
        return IntStream.range(0, fit.species().size())
                .filter(i -> fit.species().get(i).isPresent())
                .boxed()
                .min(Comparator.comparingDouble(i -> fit.significance(i).orElse(0)))
                .orElseThrow();
    }

    /** Decides whether the fit with the candidate replaces the model. */
    private static Verdict judge(Refinement tried, Refinement model, Species candidate) {
        if (!tried.converged()) {
            return Verdict.NOT_CONVERGED;
        }
        if (!contains(tried, candidate)) {
            return Verdict.NOT_NEEDED;
        }
        boolean closer = tried.sigma() < model.sigma();
        return closer ? Verdict.ADOPTED : Verdict.NO_BETTER;
    }

    private static boolean contains(Refinement fit, Species complex) {
        return present(fit).stream().anyMatch(complex::isSameComplex);
    }

    private static List<Species> present(Refinement fit) {
        return fit.species().stream().filter(Species::isPresent).toList();
    }

    private static List<Species> with(List<Species> model, Species added) {
        return Stream.concat(model.stream(), Stream.of(added)).toList();
    }

    /** What became of a candidate. */
    public enum Verdict {
        ADOPTED,
        /** The model was full, or there were too few points. */
        SKIPPED,
        NOT_CONVERGED,
        /** Its constant went to zero, or was too small beside its error. */
        NOT_NEEDED,
        NO_BETTER
    }

    /** A candidate, its fate, and the model and sigma that stood after. */
    public record Decision(Species candidate, Verdict verdict, List<Species> model, double sigma) {}
}
