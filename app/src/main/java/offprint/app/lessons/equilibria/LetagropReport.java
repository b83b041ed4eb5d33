package offprint.app.lessons.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offprint.algorithms.equilibria.Refinement;
import offprint.algorithms.equilibria.Species;
import offprint.algorithms.equilibria.SpeciesSelector;
import offprint.algorithms.minimise.Shot;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Printout;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.ShotMarks;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A run of LETAGROP: the constants, and the evidence for them.
 *
 * @param guesses the species that an automatic fit began with; empty for a tape
 * @param field the one that lists them
 */
record LetagropReport(Analysis analysis, List<Species> guesses, String field) {

    Report report() {
        Refinement fit = analysis.fit();
        List<Shot> shots = fit.volleys().stream().map(Refinement.Volley::shot).toList();
        List<Moment> moments = Moment.all(fit, guesses);
        TitrationFigures curves = new TitrationFigures(fit);
        List<Figure> figures =
                new ArrayList<>(List.of(fit(curves, moments), curves.residuals(), constants(), curves.shares()));
        if (!analysis.decisions().isEmpty()) {
            figures.add(decisions());
        }
        if (!shots.isEmpty()) {
            figures.add(
                    ShotMarks.progress(shots, moments.stream().map(Moment::shot).toList())
                            .whilePlaying("The misfit U at the start, and after each shot so far."));
            new PitMap(analysis, moments).figure().ifPresent(figures::add);
        }
        if (!analysis.log().isEmpty()) {
            figures.add(Figure.of(
                    "log",
                    "Printout",
                    "The run in the manner of the paper’s Table 3, with constants in units of k.",
                    new Printout(String.join("\n", analysis.log()), "txt")));
        }
        return Report.of(
                        sentence(),
                        headlines(),
                        figures,
                        moments.stream().map(Moment::step).toList())
                .listing(listings());
    }

    private Figure fit(TitrationFigures curves, List<Moment> moments) {
        Refinement fit = analysis.fit();
        String marks = "Dots are the measurements, and the line is what the constants predict. Faint lines are trials.";
        return curves.fit(moments)
                .whilePlaying(
                        marks + (guesses.isEmpty() ? "" : " At step 0, drag a handle sideways to change a guess."))
                .withHandles(new GuessHandles(guesses, fit.data(), Scales.of(fit), field).all());
    }

    private List<String> listings() {
        List<String> ran = new ArrayList<>(List.of("Mixture.java", "PitMapper.java", "Pit.java", "ReducedPit.java"));
        ran.addAll(analysis.scripted() ? List.of("Rurik.java", "Slinga.java") : List.of("AutomaticFit.java"));
        if (!analysis.decisions().isEmpty()) {
            ran.add("SpeciesSelector.java");
        }
        return ran;
    }

    private String sentence() {
        String shots = Words.count(analysis.fit().volleys().size(), "shot");
        String lead = analysis.scripted()
                ? "The tape ran to its end" + (analysis.fit().volleys().isEmpty() ? " without a shot" : " in " + shots)
                : analysis.fit().converged()
                        ? "The fit converged in " + shots
                        : "The fit had not converged after " + shots;
        List<String> kept =
                analysis.kept().stream().map(found -> found.species().name()).toList();
        List<String> out = analysis.findings().stream()
                .map(Analysis.Finding::species)
                .filter(species -> !species.isPresent())
                .map(Species::name)
                .toList();
        return lead + ". It keeps " + (kept.isEmpty() ? "no species" : "the species " + Words.list(kept))
                + (out.isEmpty() ? "." : ", and throws out " + Words.list(out) + ".");
    }

    /** Which species survive a selector depends on its threshold, so then they are counted and not named. */
    private List<Headline> headlines() {
        Headline sigma =
                Headline.significant("Sigma, the scatter of Z", analysis.fit().sigma(), 3);
        if (!analysis.decisions().isEmpty()) {
            return List.of(
                    Headline.of(
                            "Species kept",
                            analysis.kept().size(),
                            analysis.kept().size() + " of "
                                    + analysis.findings().size()),
                    sigma);
        }
        Stream<Headline> constants = analysis.kept().stream()
                .limit(3)
                .map(found -> Headline.of(
                        "log β " + found.species().name(),
                        found.logBeta(),
                        Numbers.fixed(found.logBeta(), 3)
                                + (Double.isFinite(found.logError())
                                        ? " ± " + Numbers.fixed(found.logError(), 3)
                                        : "")));
        return Stream.concat(constants, Stream.of(sigma)).toList();
    }

    private Figure constants() {
        return Figure.of(
                "constants",
                "Constants",
                "Each constant and its standard deviation. The errors assume that the model is right, so look at the residuals first.",
                Table.of(analysis.findings())
                        .text("Species (p,q)", found -> found.species().name())
                        .fixed("log β", 4, Analysis.Finding::logBeta)
                        .fixed("Its error", 4, Analysis.Finding::logError)
                        .significant("k", 5, found -> found.species().k())
                        .whole("Power of ten", found -> found.species().pot())
                        .fixed("β over its error", 1, Analysis.Finding::significance)
                        .text(
                                "Standing",
                                found -> !found.species().isPresent()
                                        ? "thrown out"
                                        : found.isDoubtful() ? "doubtful" : "kept")
                        .build());
    }

    private Figure decisions() {
        return Figure.of(
                "selector",
                "Selector",
                "Each candidate in turn, and the model that stood afterwards. The list is repeated until nothing more is adopted.",
                Table.of(analysis.decisions())
                        .text("Candidate", decision -> decision.candidate().name())
                        .text("Verdict", Analysis::verdict)
                        .text("Model", Analysis::model)
                        .significant("Sigma", 4, SpeciesSelector.Decision::sigma)
                        .build());
    }
}
