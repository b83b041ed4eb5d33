package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offprint.algorithms.equilibria.Acid;
import offprint.algorithms.equilibria.Flask;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Handle;
import offprint.app.wording.Numbers;

/** A handle for each guess at a pKa, and one for the concentration. A move writes both fields, so that the rest hold still. */
record CurveHandles(FittedCurve curve) {
    List<Handle> all() {
        Flask flask = curve.flask();
        double each = flask.equivalent(guess().concentration());
        DoubleSummaryStatistics range =
                curve.points().stream().mapToDouble(Flask.Point::ph).summaryStatistics();
        List<Handle> handles = new ArrayList<>();
        for (int j = 0; j < flask.protons(); j++) {
            int index = j;
            double halfway = each * (flask.weakBase() ? flask.protons() - j - 0.5 : j + 0.5);
            double pKa = guess().pKa().get(j);
            // A guess beyond the readings keeps its handle at their edge, where it can be reached.
            double shownAt = within(pKa, range.getMin(), range.getMax());
            handles.add(Handle.upAndDown(
                    "The guess at " + curve.name(j),
                    onPlot(halfway),
                    shownAt,
                    to -> withPka(index, pKa + to - shownAt)));
        }
        double protons = within(Math.floor(curve.lastVolume() / each), 1, flask.protons());
        double jump = onPlot(protons * each);
        handles.add(Handle.across(
                "The guess at the concentration",
                jump,
                flask.ph(guess(), jump),
                to -> fields(guess().pKa(), (protons * each + to - jump) / flask.equivalent(protons))));
        return handles.stream().map(handle -> handle.shown(During.step(1))).toList();
    }

    private Acid guess() {
        return curve.fit().stages().get(0).acid();
    }

    private double onPlot(double volume) {
        return within(volume, curve.points().get(0).added(), curve.lastVolume());
    }

    private Map<String, String> withPka(int index, double value) {
        List<Double> pKa = new ArrayList<>(guess().pKa());
        pKa.set(index, value);
        return fields(pKa, guess().concentration());
    }

    private static Map<String, String> fields(List<Double> pKa, double concentration) {
        return Map.of(
                TitrationLesson.PKA_FIELD,
                pKa.stream()
                        .map(each -> within(each, TitrationLesson.LOWEST_PKA, TitrationLesson.HIGHEST_PKA))
                        .sorted()
                        .map(each -> Numbers.typed(Math.round(100 * each) / 100.0))
                        .collect(Collectors.joining(" ")),
                TitrationLesson.ACID_FIELD,
                Numbers.typed(
                        Numbers.rounded(within(concentration, TitrationLesson.WEAKEST, TitrationLesson.STRONGEST), 4)));
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
