package offprint.app.lessons.minimise;

import java.util.List;
import offprint.algorithms.minimise.Search;
import offprint.app.wording.Words;

/** The result keys that the three minimisers share. */
record Ending(
        String outcome,
        List<String> variables,
        List<Double> point,
        double minimum,
        int evaluations,
        int iterations,
        String verdict) {
    /** The keys that every entry of a history has. */
    record Visit(double value, List<Double> point, int evaluations) {
        static Visit of(Search.Entry<?> entry) {
            return new Visit(entry.at().value(), entry.at().point(), entry.evaluations());
        }
    }

    static Ending of(Problem problem, Search<?> search, Verdict verdict) {
        return new Ending(
                Words.key(search.outcome()),
                problem.names(),
                search.best().point(),
                search.best().value(),
                search.evaluations(),
                search.history().size() - 1,
                Words.key(verdict));
    }
}
