package offprint.app.web.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import offprint.app.content.Entry;
import offprint.app.content.Preset;
import offprint.app.content.Query;
import offprint.app.lesson.Control;
import offprint.app.run.Permalink;
import offprint.app.run.Pin;
import offprint.app.run.Setup;
import offprint.app.run.SweepForm;
import org.jspecify.annotations.Nullable;

/**
 * The form and the result, as the templates need them.
 *
 * @param preset the id of the preset that the inputs started from
 * @param pin what an address must add to keep the pinned run, or empty
 * @param only during a drag, the id of the one figure to send; otherwise empty
 * @param trouble why there is no result, or empty
 * @param busy whether trying again soon should mend that
 * @param ignored what to say about unused parameters
 */
record WorkbenchView(
        DisplayMode mode,
        Entry entry,
        String preset,
        String pin,
        Showing showing,
        String only,
        List<FieldView> fields,
        @Nullable Finished finished,
        String trouble,
        boolean busy,
        List<String> ignored) {
    /**
     * What there is to show when the run has a result.
     *
     * @param current the id of the preset that the inputs now equal, or empty
     * @param runs the ids of the presets and examples that they equal, with spaces between
     * @param sweeps whether it has a numeric field
     */
    record Finished(
            ResultView result,
            @Nullable Permalink link,
            @Nullable ComparisonView pair,
            String current,
            String runs,
            boolean sweeps) {

        static Finished of(Setup setup, ResultView result, Optional<Permalink> link, Optional<ComparisonView> pair) {
            return new Finished(
                    result,
                    link.orElse(null),
                    pair.orElse(null),
                    setup.matchingPreset().map(Preset::id).orElse(""),
                    String.join(" ", setup.entry().runsOf(setup.texts())),
                    !SweepForm.fieldsOf(setup).isEmpty());
        }
    }

    /** One tab: a figure of this run, or of the pinned one, or of both. */
    record Panel(String id, String title, ResultView.@Nullable Tab now, ResultView.@Nullable Tab pinned) {
        /** A run of one step has nothing to change, and its player only tells that step. */
        public boolean stepped(int positions) {
            return now != null
                    && (positions == 1
                            ? now.figure().picture().stepped()
                            : FirstStep.changes(now.figure().picture(), positions));
        }
    }

    public @Nullable ResultView result() {
        return finished == null ? null : finished.result();
    }

    public @Nullable Permalink link() {
        return finished == null ? null : finished.link();
    }

    public @Nullable ComparisonView pair() {
        return finished == null ? null : finished.pair();
    }

    public boolean isCurrent(Preset candidate) {
        return finished != null && finished.current().equals(candidate.id());
    }

    public List<Panel> panels() {
        ComparisonView pair = pair();
        Map<String, Panel> panels = new LinkedHashMap<>();
        for (ResultView.Tab tab : Objects.requireNonNull(result()).tabs()) {
            panels.put(tab.id(), new Panel(tab.id(), tab.figure().title(), tab, null));
        }
        for (ResultView.Tab tab :
                pair == null ? List.<ResultView.Tab>of() : pair.pinned().tabs()) {
            panels.merge(
                    tab.id(),
                    new Panel(tab.id(), tab.figure().title(), null, tab),
                    (now, unused) -> new Panel(now.id(), now.title(), now.now(), tab));
        }
        return List.copyOf(panels.values());
    }

    /** Where the form posts, and where the presets lead. */
    public String path() {
        return mode.path(entry.path());
    }

    /** What a preset's address must add to keep the pinned run and what is hidden. A title is of other inputs, and goes. */
    public String keptByPresets() {
        return pin + showing.untitled().query(mode);
    }

    /** For the browser's tab. */
    public String tabTitle() {
        return (showing.title().isEmpty() ? "" : showing.title() + " · ")
                + entry.about().title() + " · Offprint";
    }

    /** The address of what is on screen, as it would be in a mode named PAGE, PRESENT or EMBED. */
    public String addressIn(String other) {
        DisplayMode wanted = DisplayMode.valueOf(other);
        return wanted.address(Objects.requireNonNull(link())) + pin + showing.query(wanted);
    }

    /** Where this run can be added to a worksheet. */
    public String adding() {
        return "/worksheets/add?" + Query.write(Map.of("run", addressIn(DisplayMode.PAGE.name())));
    }

    public String address() {
        return addressIn(mode.name());
    }

    public String revealing() {
        return mode.address(Objects.requireNonNull(link()))
                + pin
                + showing.revealed().query(mode);
    }

    public String unpinned() {
        return mode.address(Objects.requireNonNull(link())) + showing.query(mode);
    }

    public String pinning() {
        return unpinned() + Pin.query(Objects.requireNonNull(link()));
    }

    public Map<String, String> keptParameters() {
        return Query.read(pin + showing.query(mode));
    }

    /** The reader's own inputs open on the form, since the explanation is about other runs. */
    public String pane() {
        return isAlone()
                        || showing.hidden()
                        || finished == null
                        || finished.runs().isEmpty()
                ? "inputs"
                : "read";
    }

    public boolean sends(Panel panel) {
        return only.isEmpty() || only.equals(panel.id());
    }

    public boolean isAlone() {
        return mode != DisplayMode.PAGE;
    }

    public boolean isEmbedded() {
        return mode == DisplayMode.EMBED;
    }

    /** A full page refuses to be framed, so from a frame it must open in a new tab. */
    public @Nullable String target() {
        return isEmbedded() ? "_blank" : null;
    }

    public List<FieldView> refusedFields() {
        return fields.stream().filter(field -> field.error() != null).toList();
    }

    public List<FieldView> plainFields() {
        return fields.stream().filter(field -> !field.declared().folded()).toList();
    }

    public List<FieldView> foldedFields() {
        return fields.stream().filter(field -> field.declared().folded()).toList();
    }

    public boolean takesUploads() {
        return fields.stream().anyMatch(field -> field.declared().control() instanceof Control.Data);
    }

    /** The fold starts open if it would otherwise hide an error, or something that the address has changed. */
    public boolean unfolded() {
        return foldedFields().stream().anyMatch(field -> field.error() != null || field.changed());
    }
}
