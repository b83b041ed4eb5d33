package offprint.app.web.workbench;

import java.util.Map;
import java.util.Set;

/**
 * The parameters of an address that change how much of a run is shown. They stay through reruns.
 *
 * @param hidden {@code _hide}: the first step alone, until someone reveals the result
 * @param figureAlone {@code _figure}: an embed with no form
 * @param noPresets {@code _nopresets}: an embed with no presets
 */
record Showing(boolean hidden, boolean figureAlone, boolean noPresets) {

    static Showing of(Map<String, String> options, DisplayMode mode) {
        boolean embedded = mode == DisplayMode.EMBED;
        return new Showing(
                isOn(options, "_hide"), embedded && isOn(options, "_figure"), embedded && isOn(options, "_nopresets"));
    }

    private static boolean isOn(Map<String, String> options, String name) {
        return !Set.of("0", "false").contains(options.getOrDefault(name, "0"));
    }

    Showing revealed() {
        return new Showing(false, figureAlone, noPresets);
    }

    /** What an address in that mode must add to keep these. */
    String query(DisplayMode mode) {
        String embedded = (figureAlone ? "&_figure=1" : "") + (noPresets ? "&_nopresets=1" : "");
        return (hidden ? "&_hide=1" : "") + (mode == DisplayMode.EMBED ? embedded : "");
    }
}
