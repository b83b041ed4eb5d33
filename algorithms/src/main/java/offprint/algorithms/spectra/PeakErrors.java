package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * The standard errors of one band, from the covariance (JᵀJ)⁻¹ S/(n − p). An error is NaN for a number that is held or
 * has stopped at a bound, and all are NaN if the matrix is singular. A band that ends as a pure shape is taken to be one.
 *
 * @param entanglement the largest correlation, without its sign, between this band's area and another's
 */
public record PeakErrors(double height, double centre, double width, double area, double entanglement) {
    static List<PeakErrors> of(PeakRefiner.Evaluated fit, PeakRefiner.Equations equations) {
        List<PeakModel.Peak> peaks = fit.model().peaks();
        double[] scale = equations.scale();
        long free = Arrays.stream(scale).filter(each -> each > 0).count();
        double noise = fit.sumOfSquares() / (fit.residuals().length - free);
        Optional<Cholesky> factors = Cholesky.of(equations.matrix(), 0);
        ToDoubleBiFunction<double[], double[]> covariance = (one, other) ->
                factors.map(found -> noise * product(found, scale, one, other)).orElse(Double.NaN);
        double[][] areas = new double[peaks.size()][];
        double[] areaErrors = new double[peaks.size()];
        for (int band = 0; band < peaks.size(); band++) {
            areas[band] = areaGradient(peaks.get(band), band, scale.length);
            areaErrors[band] = error(covariance, areas[band]);
        }
        List<PeakErrors> errors = new ArrayList<>();
        for (int band = 0; band < peaks.size(); band++) {
            double entanglement = 0;
            for (int other = 0; other < peaks.size(); other++) {
                double correlation =
                        covariance.applyAsDouble(areas[band], areas[other]) / (areaErrors[band] * areaErrors[other]);
                entanglement =
                        other != band && Math.abs(correlation) > entanglement ? Math.abs(correlation) : entanglement;
            }
            int at = PeakModel.PER_PEAK * band;
            errors.add(new PeakErrors(
                    error(covariance, unit(at, scale.length)),
                    error(covariance, unit(at + 1, scale.length)),
                    error(covariance, unit(at + 2, scale.length)),
                    areaErrors[band],
                    entanglement));
        }
        return List.copyOf(errors);
    }

    private static double error(ToDoubleBiFunction<double[], double[]> covariance, double[] gradient) {
        double variance = covariance.applyAsDouble(gradient, gradient);
        return variance > 0 ? Math.sqrt(variance) : Double.NaN;
    }

    /** Returns oneᵀ (JᵀJ)⁻¹ other. */
    private static double product(Cholesky factors, double[] scale, double[] one, double[] other) {
        double[] solved = new double[scale.length];
        Arrays.setAll(solved, i -> scale[i] * other[i]);
        factors.solve(solved);
        double sum = 0;
        for (int i = 0; i < scale.length; i++) {
            sum += one[i] * scale[i] * solved[i];
        }
        return sum;
    }

    private static double[] areaGradient(PeakModel.Peak peak, int band, int size) {
        Voigt profile = new Voigt(peak.share());
        double[] gradient = new double[size];
        int at = PeakModel.PER_PEAK * band;
        gradient[at] = peak.width() * profile.area();
        gradient[at + 2] = peak.height() * profile.area();
        gradient[at + 3] = peak.height() * peak.width() * profile.areaByShare();
        return gradient;
    }

    private static double[] unit(int at, int size) {
        double[] unit = new double[size];
        unit[at] = 1;
        return unit;
    }
}
