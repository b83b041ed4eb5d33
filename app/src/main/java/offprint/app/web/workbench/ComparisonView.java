package offprint.app.web.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.lesson.Control;
import offprint.app.lesson.Field;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.run.Permalink;
import offprint.app.run.Run;
import offprint.app.run.Setup;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A pinned run beside the present one.
 *
 * @param link of the pinned run alone
 */
record ComparisonView(ResultView pinned, Permalink link, List<Change> changes, List<Score> scores) {
    private static final int LONGEST_VALUE = 40;

    /** A field that differs. Of a long text, only the first line that differs is shown. */
    record Change(String name, String label, String pinned, String now) {}

    /** A headline of either run. */
    record Score(String label, String pinned, String now) {
        public boolean differs() {
            return !pinned.equals(now);
        }
    }

    static ComparisonView of(Setup pinnedSetup, Run pinnedRun, Permalink link, Setup setup, Report report) {
        ResultView pinned = ResultView.of(pinnedSetup, pinnedRun, pinnedRun.notes(), "pinned-");
        List<Change> changes = setup.entry().fields().stream()
                .flatMap(field -> change(
                        field,
                        pinnedSetup.texts().getOrDefault(field.name(), ""),
                        setup.texts().getOrDefault(field.name(), ""))
                        .stream())
                .toList();
        List<Score> scores = Stream.concat(report.headlines().stream(), pinned.report().headlines().stream())
                .map(Headline::label)
                .distinct()
                .map(label -> new Score(label, score(pinned.report(), label), score(report, label)))
                .toList();
        return new ComparisonView(pinned, link, changes, scores);
    }

    private static String score(Report report, String label) {
        return report.headlines().stream()
                .filter(headline -> headline.label().equals(label))
                .map(Headline::value)
                .findFirst()
                .orElse(Numbers.NONE);
    }

    private static Optional<Change> change(Field<?> field, String pinned, String now) {
        int at = Arrays.mismatch(pinned.toCharArray(), now.toCharArray());
        if (at < 0) {
            return Optional.empty();
        }
        String label = field.label();
        if (pinned.contains("\n") || now.contains("\n")) {
            // Where one text is the other and more, the news is on the next line.
            at += endsLine(pinned, at) && endsLine(now, at) ? 1 : 0;
            String longer = pinned.length() > now.length() ? pinned : now;
            label += ", from line "
                    + (longer.chars().limit(at).filter(c -> c == '\n').count() + 1);
        }
        return Optional.of(new Change(field.name(), label, excerpt(field, pinned, at), excerpt(field, now, at)));
    }

    private static boolean endsLine(String text, int at) {
        return at == text.length() || text.charAt(at) == '\n';
    }

    /** The part of the text round a position, on its line. */
    private static String excerpt(Field<?> field, String text, int at) {
        if (field.control() instanceof Control.Choice choice) {
            return choice.options().stream()
                    .filter(option -> option.value().equalsIgnoreCase(text.strip()))
                    .map(Control.Option::label)
                    .findFirst()
                    .orElse(text);
        }
        if (text.isEmpty() || at > text.length()) {
            return "(blank)";
        }
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at);
        int start = at - lineStart < LONGEST_VALUE - 4 ? lineStart : text.offsetByCodePoints(at, -LONGEST_VALUE / 4);
        return (start > lineStart ? "…" : "")
                + Words.shorten(text.substring(start, lineEnd < 0 ? text.length() : lineEnd), LONGEST_VALUE);
    }
}
