package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offprint.algorithms.equilibria.Acid;
import offprint.algorithms.equilibria.AcidFit;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A fit to a titration curve, as a reader sees it. */
record CurveReport(FittedCurve curve) {
    private record Constant(String name, double value, double error, String unit) {}

    Report report() {
        CurvePlots plots = new CurvePlots(curve);
        List<Figure> figures = List.of(
                plots.fit().withHandles(new CurveHandles(curve).all()),
                plots.slope(),
                plots.shares(),
                plots.bjerrum(),
                constants());
        boolean enough = curve.bjerrumPoints().size() > curve.flask().protons() + 1;
        return Report.of(sentence(), headlines(), figures, steps())
                .handingOff(
                        enough && curve.fit().converged()
                                ? List.of(new Handoff(
                                        "letagrop", "Fit the Bjerrum plot with LETAGROP", this::forLetagrop))
                                : List.of());
    }

    private String sentence() {
        String shots = Words.count(curve.fit().stages().size() - 1, "shot");
        if (!curve.fit().converged()) {
            return "The fit had not converged after " + shots + ", so these numbers are only where it stopped.";
        }
        List<String> volumes = curve.equivalenceVolumes().stream()
                .map(volume -> Numbers.significant(volume, 3))
                .toList();
        return "The fit converged in " + shots + (curve.isPoor() ? ", but it is a poor one" : "")
                + ". It puts the equivalence " + (volumes.size() == 1 ? "point" : "points") + " at "
                + Words.all(volumes) + " mL.";
    }

    private List<Headline> headlines() {
        List<Headline> all = new ArrayList<>();
        for (int j = 0; j < Math.min(3, curve.flask().protons()); j++) {
            double pKa = curve.acid().pKa().get(j);
            all.add(Headline.of("pKa " + (j + 1), pKa, withError(pKa, curve.pKaError(j))));
        }
        double concentration = curve.acid().concentration();
        all.add(Headline.of(
                "Concentration, mol/L", concentration, withError(concentration, curve.concentrationError())));
        if (all.size() < 4) {
            all.add(scatter(curve.fit().last()));
        }
        return all;
    }

    private static Headline scatter(AcidFit.Stage stage) {
        return Headline.of("Scatter", stage.scatter(), Numbers.brief(stage.scatter(), 2));
    }

    /** The error has one digit, or two if it starts with a 1, and the value stops at the same place. */
    private static String withError(double value, double error) {
        if (Double.isNaN(error)) {
            return Numbers.brief(value, 2) + " (unsure)";
        }
        int places = (int) Math.max(0, Math.min(9, -Math.floor(StrictMath.log10(error / 2))));
        return Numbers.fixed(value, places) + " ± " + Numbers.fixed(error, places);
    }

    private List<Step> steps() {
        List<AcidFit.Stage> stages = curve.fit().stages();
        List<Step> steps = new ArrayList<>();
        steps.add(Step.phase((curve.guessed() ? "The first guess is " : "A scan of concentrations suggests ")
                        + describe(stages.get(0).acid()) + ".")
                .in(curve.guessed() ? "unknowns" : "scan")
                .soFar(scatter(stages.get(0))));
        for (int i = 1; i < stages.size(); i++) {
            AcidFit.Stage stage = stages.get(i);
            boolean gains = stage.scatter() < 0.999 * stages.get(i - 1).scatter();
            steps.add(Step.of("Shot " + i
                            + (gains ? " moves to " + describe(stage.acid()) + "." : " finds almost nothing to gain."))
                    .in("shot")
                    .soFar(scatter(stage)));
        }
        if (curve.fit().converged()) {
            steps.add(Step.of(
                            "Two shots in a row have gained almost nothing. The width of the last bowl gives the errors.")
                    .in("errors")
                    .with("scatter", Numbers.brief(curve.fit().last().scatter(), 2)));
        }
        return steps;
    }

    private static String describe(Acid acid) {
        return "pKa "
                + Words.all(
                        acid.pKa().stream().map(pKa -> Numbers.fixed(pKa, 2)).toList()) + ", with "
                + Numbers.significant(acid.concentration(), 3) + " mol/L";
    }

    private Figure constants() {
        List<Constant> rows = new ArrayList<>();
        int protons = curve.flask().protons();
        for (int j = 0; j < protons; j++) {
            rows.add(new Constant(curve.name(j), curve.acid().pKa().get(j), curve.pKaError(j), ""));
        }
        rows.add(new Constant("Concentration", curve.acid().concentration(), curve.concentrationError(), "mol/L"));
        for (int j = 1; j <= protons; j++) {
            rows.add(new Constant(
                    "Equivalence volume " + j,
                    curve.equivalenceVolumes().get(j - 1),
                    j * curve.flask().equivalent(curve.concentrationError()),
                    "mL"));
        }
        return Figure.of(
                "constants",
                "Constants",
                "The constants are conditional ones, with no correction for activity. The errors allow for the scatter of the readings,"
                        + " and not for a fault in the calibration or the titrant. A dash marks a number that the data do not fix.",
                Table.of(rows)
                        .text("Quantity", Constant::name)
                        .significant("Value", 4, Constant::value)
                        .significant("Standard error", 2, Constant::error)
                        .text("Unit", Constant::unit)
                        .build());
    }

    /** LETAGROP counts protons gained, so its log β for p of them is the sum of the p highest pKa. */
    private Map<String, String> forLetagrop() {
        String data = curve.bjerrumPoints().stream()
                .map(point -> typed(curve.total(point)) + "," + typed(0 - point.ph()) + "," + typed(curve.held(point)))
                .collect(Collectors.joining("\n", "B,log a,Z\n", ""));
        List<Double> pKa = curve.acid().pKa();
        List<String> species = new ArrayList<>();
        double logBeta = 0;
        for (int p = 1; p <= pKa.size(); p++) {
            logBeta += pKa.get(pKa.size() - p);
            species.add(p + " 1 " + typed(logBeta));
        }
        return Map.of("data", data, "species", String.join("\n", species));
    }

    private static String typed(double value) {
        return Numbers.typed(Numbers.rounded(value, 6));
    }
}
