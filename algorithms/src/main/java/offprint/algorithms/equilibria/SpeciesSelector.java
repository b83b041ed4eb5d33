package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries candidate complexes one at a time, and keeps those that the data call for. The paper proposes such a selector
 * and gives no rules; these are ours.
 *
 * @param chosen the fit of the final model
 */
public record SpeciesSelector(Refinement chosen, List<Decision> decisions) {
    private static final int MOST_PASSES = 3;

    /** What became of a candidate. */
    public enum Verdict {
        ADOPTED,
        /** The model was full, or there were too few points. */
        SKIPPED,
        NOT_CONVERGED,
        /** Its constant went to zero, or was too small beside its own error. */
        NOT_NEEDED,
        NO_BETTER
    }

    /** A candidate, its fate, and the model and sigma that stood afterwards. */
    public record Decision(Species candidate, Verdict verdict, List<Species> model, double sigma) {}

    /** A species stays only while its β is at least {@code threshold} times its own standard deviation. */
    public static SpeciesSelector run(
            AutomaticFit fitter, List<Species> start, List<Species> candidates, double threshold) {
        Refinement model = fitter.of(start);
        List<Decision> decisions = new ArrayList<>();
        boolean changed = true;
        for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
            changed = false;
            for (Species candidate : candidates) {
                List<Species> kept = kept(model);
                if (kept.stream().anyMatch(candidate::isSameComplex)) {
                    continue;
                }
                Verdict verdict = Verdict.SKIPPED;
                if (kept.size() < Species.MOST && fitter.canFit(kept.size() + 1)) {
                    Refinement tried = prune(
                            fitter, fitter.from(with(kept, candidate.withK(0)), with(kept, candidate)), threshold);
                    verdict = judge(tried, model, candidate);
                    model = verdict == Verdict.ADOPTED ? tried : model;
                    changed |= verdict == Verdict.ADOPTED;
                }
                decisions.add(new Decision(candidate, verdict, kept(model), model.sigma()));
            }
        }
        return new SpeciesSelector(model, List.copyOf(decisions));
    }

    /** Drops the least significant species and refits, until every one that is left earns its place. */
    private static Refinement prune(AutomaticFit fitter, Refinement fit, double threshold) {
        if (!fit.converged() || kept(fit).size() < 2) {
            return fit;
        }
        int weakest = IntStream.range(0, fit.species().size())
                .filter(i -> fit.species().get(i).isPresent())
                .boxed()
                .min(Comparator.comparingDouble(i -> fit.significance(i).orElse(0)))
                .orElseThrow();
        if (fit.significance(weakest).orElse(0) >= threshold) {
            return fit;
        }
        return prune(
                fitter,
                fitter.of(kept(fit).stream()
                        .filter(species -> !species.isSameComplex(fit.species().get(weakest)))
                        .toList()),
                threshold);
    }

    private static Verdict judge(Refinement tried, Refinement model, Species candidate) {
        if (!tried.converged()) {
            return Verdict.NOT_CONVERGED;
        }
        if (kept(tried).stream().noneMatch(candidate::isSameComplex)) {
            return Verdict.NOT_NEEDED;
        }
        return tried.sigma() < model.sigma() ? Verdict.ADOPTED : Verdict.NO_BETTER;
    }

    private static List<Species> kept(Refinement fit) {
        return fit.species().stream().filter(Species::isPresent).toList();
    }

    private static List<Species> with(List<Species> model, Species added) {
        return Stream.concat(model.stream(), Stream.of(added)).toList();
    }
}
