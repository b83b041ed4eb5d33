package offprint.app.run;

import java.util.List;
import offprint.app.content.Entry;

/** Each lesson's printed figures, beside the ones that its presets compute. */
public final class PrintedSheets {
    private final PerLesson<List<Agreement.Sheet>> sheets;

    public PrintedSheets(Runner runner) {
        sheets = new PerLesson<>(entry -> entry.presets().stream()
                .filter(preset -> !preset.printed().isEmpty())
                .flatMap(preset -> Agreement.Sheet.of(preset, runner.report(Setup.of(entry, preset))).stream())
                .toList());
    }

    /** Empty while the site is too busy to compute them. */
    public List<Agreement.Sheet> of(Entry entry) {
        return sheets.of(entry).orElse(List.of());
    }
}
