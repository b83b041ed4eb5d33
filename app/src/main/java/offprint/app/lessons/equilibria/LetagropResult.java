package offprint.app.lessons.equilibria;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import offprint.algorithms.equilibria.Refinement;
import offprint.app.lessons.maps.ShotResult;
import org.jspecify.annotations.Nullable;

/** What the API gives. Shots are in units of k. */
record LetagropResult(
        int points,
        int groups,
        boolean converged,
        double u,
        @Nullable Double sigma,
        List<Constant> species,
        List<Double> offsets,
        List<Double> residuals,
        List<Fired> shots,
        List<String> log) {
    record Constant(
            int p,
            int q,
            boolean thrownOut,
            @Nullable Double logBeta,
            @Nullable Double logBetaError) {}

    /** The standard deviations are there if the pit's bottom is above zero. */
    record Fired(
            @JsonUnwrapped ShotResult shot,
            @Nullable List<Double> darr1,
            @Nullable List<Double> darr2) {}

    static LetagropResult of(Analysis analysis) {
        Refinement fit = analysis.fit();
        return new LetagropResult(
                fit.data().points().size(),
                fit.data().groups(),
                fit.converged(),
                fit.u(),
                fit.sigma(),
                analysis.findings().stream()
                        .map(found -> new Constant(
                                found.species().p(),
                                found.species().q(),
                                !found.species().isPresent(),
                                found.logBeta(),
                                found.logError()))
                        .toList(),
                fit.offsets(),
                fit.residuals(),
                fit.volleys().stream()
                        .map(volley -> new Fired(
                                ShotResult.of(volley.shot()),
                                volley.sigy().isPresent() ? volley.darr1() : null,
                                volley.sigy().isPresent() ? volley.darr2() : null))
                        .toList(),
                analysis.log());
    }
}
