package offprint.app.web.workbench;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import offprint.app.content.Query;
import offprint.app.wording.Words;

/**
 * The parameters of an address that change how a run is shown. They stay through reruns.
 *
 * @param hidden {@code _hide}: the first step alone, until someone reveals the result
 * @param figureAlone {@code _figure}: an embed with no form
 * @param noPresets {@code _nopresets}: an embed with no presets
 * @param title {@code _title}: plain text that heads the page above the lesson's name, or empty
 */
record Showing(boolean hidden, boolean figureAlone, boolean noPresets, String title) {
    private static final int LONGEST_TITLE = 200;

    /** Spaces, line breaks, and the marks that would turn round the words after a title. */
    private static final Pattern GAPS = Pattern.compile("[\\p{Cc}\\p{Z}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]++");

    static Showing of(Map<String, String> options, DisplayMode mode) {
        boolean embedded = mode == DisplayMode.EMBED;
        return new Showing(
                isOn(options, "_hide"),
                embedded && isOn(options, "_figure"),
                embedded && isOn(options, "_nopresets"),
                Words.shorten(
                        GAPS.matcher(options.getOrDefault("_title", ""))
                                .replaceAll(" ")
                                .strip(),
                        LONGEST_TITLE));
    }

    private static boolean isOn(Map<String, String> options, String name) {
        return !Set.of("0", "false").contains(options.getOrDefault(name, "0"));
    }

    Showing revealed() {
        return new Showing(false, figureAlone, noPresets, title);
    }

    Showing untitled() {
        return new Showing(hidden, figureAlone, noPresets, "");
    }

    /** What an address must add to keep the title. */
    public String titleQuery() {
        return title.isEmpty() ? "" : "&" + Query.write(Map.of("_title", title));
    }

    /** What an address in that mode must add to keep these. */
    String query(DisplayMode mode) {
        String embedded = (figureAlone ? "&_figure=1" : "") + (noPresets ? "&_nopresets=1" : "");
        return titleQuery() + (hidden ? "&_hide=1" : "") + (mode == DisplayMode.EMBED ? embedded : "");
    }
}
