package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The places where one more band might go. */
final class PeakCandidates {
    private static final int MOST_SPLITS = 4;

    private final double[] x;
    private final double step;
    private final PeakFitter.Shape shape;

    /** A model with one band more, and the centre of the band that was split for it, if one was. */
    record Candidate(PeakModel model, double place, boolean split) {}

    PeakCandidates(double[] x, double step, PeakFitter.Shape shape) {
        this.x = x;
        this.step = step;
        this.shape = shape;
    }

    /** Returns a narrow and a wide band where most is left over, and a split of each band that fits worst. */
    List<Candidate> after(PeakRefiner.Evaluated fit) {
        List<Candidate> candidates = new ArrayList<>();
        // @start region=propose
        for (int reach : new int[] {1 + x.length / 400, 2 + x.length / 40}) {
            candidates.add(atTheTop(fit.model(), smoothed(fit.residuals(), reach)));
        }
        List<PeakModel.Peak> worstFirst = new ArrayList<>(fit.model().peaks());
        worstFirst.removeIf(peak -> !peak.held().equals(shape.held()));
        worstFirst.sort(Comparator.comparingDouble(peak -> -misfitUnder(peak, fit.residuals())));
        for (PeakModel.Peak peak : worstFirst.subList(0, Math.min(MOST_SPLITS, worstFirst.size()))) {
            candidates.add(split(fit.model(), peak));
        }
        // @end
        return candidates;
    }

    /** The new band is as wide as the stretch over which the residual stays above half of its top. */
    private Candidate atTheTop(PeakModel model, double[] residuals) {
        int top = 0;
        for (int i = 0; i < residuals.length; i++) {
            top = residuals[i] > residuals[top] ? i : top;
        }
        int left = top;
        int right = top;
        while (left > 0 && residuals[left] > residuals[top] / 2) {
            left--;
        }
        while (right < residuals.length - 1 && residuals[right] > residuals[top] / 2) {
            right++;
        }
        List<PeakModel.Peak> peaks = new ArrayList<>(model.peaks());
        peaks.add(shape.peak(Math.max(0, residuals[top]), x[top], Math.max(2 * step, x[right] - x[left]), Set.of()));
        return new Candidate(model.with(peaks), x[top], false);
    }

    private Candidate split(PeakModel model, PeakModel.Peak whole) {
        List<PeakModel.Peak> peaks = new ArrayList<>(model.peaks());
        double width = Math.max(step, 0.7 * whole.width());
        double low = Math.max(x[0], whole.centre() - whole.width() / 5);
        double high = Math.min(x[x.length - 1], whole.centre() + whole.width() / 5);
        peaks.set(
                peaks.indexOf(whole),
                new PeakModel.Peak(0.65 * whole.height(), low, width, whole.share(), whole.held()));
        peaks.add(new PeakModel.Peak(0.65 * whole.height(), high, width, whole.share(), whole.held()));
        return new Candidate(model.with(peaks), whole.centre(), true);
    }

    private double misfitUnder(PeakModel.Peak peak, double[] residuals) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += Math.abs(x[i] - peak.centre()) < peak.width() ? residuals[i] * residuals[i] : 0;
        }
        return sum;
    }

    /** Each becomes the mean of those within this many points of it. */
    private static double[] smoothed(double[] values, int reach) {
        double[] totals = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            totals[i + 1] = totals[i] + values[i];
        }
        double[] means = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            means[i] =
                    (totals[Math.min(values.length, i + reach + 1)] - totals[Math.max(0, i - reach)]) / (2 * reach + 1);
        }
        return means;
    }
}
