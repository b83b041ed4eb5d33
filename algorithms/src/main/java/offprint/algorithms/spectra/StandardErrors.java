package offprint.algorithms.spectra;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * How closely the data pin down each fitted number, if the model is right and the noise is even and independent. This
 * is our addition to the bulletin: the covariance is B⁻¹ · FS / (points − indices), at the final point. That
 * fails for a product that is close to a pure shape, where {@link Valley} takes over.
 *
 * @param singular whether B could not be inverted, in which case there are no errors at all. Otherwise an error is
 *     missing only for an index that has no effect on the curve
 */
public record StandardErrors(boolean singular, OptionalDouble baseline, List<OfBand> bands) {
    /** The errors of one band, in the units of the numbers themselves. */
    public record OfBand(
            OptionalDouble height,
            OptionalDouble centre,
            OptionalDouble x3,
            OptionalDouble fourth,
            OptionalDouble area) {}

    static StandardErrors of(Envelope end, Spectrum spectrum, Slit slit, Misfit misfit) {
        double window = spectrum.wavenumber(0) - spectrum.wavenumber(spectrum.size() - 1);
        Envelope envelope = Valley.offThePureShapes(end, window);
        NormalEquations equations = Objective.forChecking(spectrum, envelope, slit, /* bySquares= */ false)
                .linearise(Indices.of(envelope), new Span(0, end.bands().size()));
        long free = IntStream.range(0, equations.size())
                .filter(equations::hasEffect)
                .count();
        Optional<Scatter> scatter =
                Scatter.of(envelope, equations, misfit.sumOfSquares() / (spectrum.size() - free), window);
        OptionalDouble none = OptionalDouble.empty();
        return new StandardErrors(
                scatter.isEmpty(),
                scatter.map(Scatter::ofBaseline).orElse(none),
                IntStream.range(0, end.bands().size())
                        .mapToObj(band -> scatter.map(found -> found.ofBand(band))
                                .orElse(new OfBand(none, none, none, none, none)))
                        .toList());
    }
}
