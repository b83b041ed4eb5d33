package offprint.app.lessons.spectra;

import static offprint.app.lessons.spectra.BandMeasures.orNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.Iteration;
import offprint.algorithms.spectra.Misfit;
import offprint.algorithms.spectra.Spectrum;
import offprint.algorithms.spectra.StandardErrors;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** The result of a fit, under the bulletin's names. */
record FitResult(
        int points,
        String units,
        int repaired,
        List<LogLine> iterations,
        String stop,
        double fsm,
        double dis,
        double fm,
        double wfm,
        double baseline,
        @Nullable Double baselineError,
        List<FittedBand> bands,
        boolean atMinimum) {

    record LogLine(double fs, double gl, double wfm, double fm, int firstBand, int lastBand) {
        static LogLine of(Iteration iteration) {
            Misfit misfit = iteration.misfit();
            return new LogLine(
                    misfit.sumOfSquares(),
                    iteration.gradientLength(),
                    misfit.largestAt(),
                    misfit.largest(),
                    iteration.firstBand(),
                    iteration.lastBand());
        }
    }

    record FittedBand(
            @JsonUnwrapped BandMeasures measures,
            @Nullable Double heightError,
            @Nullable Double centreError,
            @Nullable Double x3Error,
            @Nullable Double x4Error,
            @Nullable Double x5Error,
            @Nullable Double areaError) {

        static FittedBand of(BandShape shape, Band band, StandardErrors.OfBand errors) {
            boolean sum = shape instanceof SumShape;
            Double fourth = orNull(errors.fourth());
            return new FittedBand(
                    BandMeasures.of(shape, band),
                    orNull(errors.height()),
                    orNull(errors.centre()),
                    orNull(errors.x3()),
                    sum ? null : fourth,
                    sum ? fourth : null,
                    orNull(errors.area()));
        }
    }

    static FitResult of(SpectrumFile file, FitStory story) {
        Spectrum spectrum = story.spectrum();
        Fit fit = story.fit();
        Envelope end = fit.end();
        Misfit misfit = fit.misfit();
        return new FitResult(
                spectrum.size(),
                Words.key(file.units()),
                file.repaired(),
                fit.iterations().stream().map(LogLine::of).toList(),
                Words.key(fit.stop()),
                misfit.sumOfSquares(),
                Math.sqrt(misfit.sumOfSquares() / spectrum.size()),
                misfit.largest(),
                misfit.largestAt(),
                end.baseline(),
                orNull(fit.errors().baseline()),
                IntStream.range(0, end.bands().size())
                        .mapToObj(i -> FittedBand.of(
                                end.shape(),
                                end.bands().get(i),
                                fit.errors().bands().get(i)))
                        .toList(),
                story.shortfall().atMinimum());
    }
}
