package offprint.app.web.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Table;
import offprint.app.run.Agreement;
import offprint.app.run.Run;
import offprint.app.run.Setup;
import offprint.app.web.http.PlotJson;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * A finished run, as the templates need it.
 *
 * @param notes on how the inputs were read
 * @param caveats on the outcome, which wait for the last step
 * @param badge present only while the inputs are those of a preset with printed figures
 */
record ResultView(
        Report report,
        List<Tab> tabs,
        List<String> notes,
        List<String> caveats,
        @Nullable Badge badge) {
    /**
     * A figure on a page.
     *
     * @param id in addresses; the figure's own is its id in the page, where two runs may both have one
     * @param number its place among the figures or the tables
     * @param file the name that it is saved under
     */
    record Tab(String id, Figure figure, String number, String file) {
        public String kind() {
            return figure.picture().kind();
        }

        public String plot() {
            return figure.picture() instanceof Plot plot ? PlotJson.of(plot) : "";
        }

        public String handles(int lastStep) {
            return StageJson.handles(figure.handles(), lastStep);
        }
    }

    record Badge(boolean holds, boolean fitted, String text, String detail) {
        public String mark() {
            return !holds ? "✗" : fitted ? "≈" : "✓";
        }

        static Badge of(Agreement.Sheet sheet) {
            long differences = sheet.rows().size() - sheet.agreeing();
            String figures = Words.count(sheet.agreeing(), "figure");
            String others =
                    differences == 0 ? "" : "; " + differences + (sheet.holds() ? " more explained" : " differ");
            String source = sheet.source().source();
            if (!sheet.holds()) {
                return new Badge(false, false, "Differs from " + source, figures + others);
            }
            return switch (sheet.source().basis()) {
                case REPRODUCED -> new Badge(true, false, "Agrees with " + source, figures + " reproduced" + others);
                case REBUILT ->
                    new Badge(true, false, "Agrees with " + source, figures + ", from rebuilt inputs" + others);
                case FITTED ->
                    new Badge(
                            true,
                            true,
                            "Reconstructed to fit " + source,
                            figures + ", not an independent check" + others);
            };
        }
    }

    /** A phase or two, and the whole step that they lead up to. */
    record Passage(List<String> phases, String sentence) {}

    static ResultView of(Setup setup, Run run, List<String> notes, String idPrefix) {
        Report report = run.report().orElseThrow();
        Optional<Badge> badge = setup.matchingPreset()
                .flatMap(preset -> Agreement.Sheet.of(preset, run).stream().findFirst())
                .map(Badge::of);
        return new ResultView(report, tabs(report, idPrefix), ofInputs(notes, run), run.caveats(), badge.orElse(null));
    }

    static ResultView hidden(Run run, List<String> notes) {
        Report report = FirstStep.of(run.report().orElseThrow());
        return new ResultView(report, tabs(report, ""), ofInputs(notes, run), List.of(), null);
    }

    private static List<String> ofInputs(List<String> notes, Run run) {
        return notes.stream().filter(note -> !run.caveats().contains(note)).toList();
    }

    private static List<Tab> tabs(Report report, String idPrefix) {
        List<Tab> tabs = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Figure figure : report.figures()) {
            String noun = figure.picture() instanceof Table ? "Table" : "Figure";
            Figure placed = new Figure(
                    idPrefix + figure.id(),
                    figure.title(),
                    figure.caption(),
                    figure.picture(),
                    figure.data(),
                    false,
                    figure.meanwhile(),
                    idPrefix.isEmpty() ? figure.handles() : List.of());
            tabs.add(new Tab(
                    figure.id(), placed, noun + " " + counts.merge(noun, 1, Integer::sum), Downloads.fileOf(figure)));
        }
        return tabs;
    }

    public String steps() {
        return StageJson.steps(report.story());
    }

    /** The steps as a page with no scripts lists them. */
    public List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        List<String> phases = new ArrayList<>();
        for (Step step : report.story()) {
            if (step.phase()) {
                phases.add(step.sentence());
            } else {
                passages.add(new Passage(List.copyOf(phases), step.sentence()));
                phases.clear();
            }
        }
        return passages;
    }

    public String listings() {
        return String.join(" ", report.listings());
    }

    public boolean hasPlots() {
        return report.figures().stream().anyMatch(figure -> figure.picture() instanceof Plot);
    }

    public int lastStep() {
        return report.steps().size();
    }
}
