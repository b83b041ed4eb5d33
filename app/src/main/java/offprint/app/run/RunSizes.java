package offprint.app.run;

import java.util.List;
import java.util.Map;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Table;

/** Rough sizes of a run, in bytes: what it holds on to, and what it comes to on a page. */
public final class RunSizes {
    private RunSizes() {}

    /** A report's hand-offs keep the parsed inputs alive, so it counts them too. */
    static long inMemory(Map<String, String> texts, Run run) {
        long text = texts.values().stream().mapToLong(String::length).sum()
                + run.result().length();
        List<Figure> figures = figures(run);
        long data = figures.stream()
                .mapToLong(figure -> figure.data().size()
                        * figure.data().columns().stream()
                                .mapToLong(column -> column.numeric() ? 8 : 64)
                                .sum())
                .sum();
        return 1000
                + (figures.isEmpty() ? 2 : 10) * text
                + data
                + figures.stream().mapToLong(RunSizes::ofMarks).sum();
    }

    public static long onAPage(Run run) {
        return figures(run).stream()
                .mapToLong(figure -> figure.picture() instanceof Table table
                        ? 40L
                                * Math.min(table.size(), Table.MOST_SHOWN)
                                * table.columns().size()
                        : ofMarks(figure))
                .sum();
    }

    private static List<Figure> figures(Run run) {
        return run.report().map(Report::figures).orElse(List.of());
    }

    private static long ofMarks(Figure figure) {
        if (figure.picture() instanceof Plot plot) {
            return plot.layers().stream()
                    .mapToLong(layer -> 200 + 16L * layer.points().size())
                    .sum();
        }
        if (figure.picture() instanceof Drawing drawing) {
            return 200L * drawing.words().size()
                    + drawing.shapes().stream()
                            .mapToLong(shape -> 150 + shape.path().length())
                            .sum();
        }
        return 0;
    }
}
