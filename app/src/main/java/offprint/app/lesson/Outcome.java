package offprint.app.lesson;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a run gives.
 *
 * @param result for programs; its keys never change
 * @param notes caveats about this run, for programs and readers alike
 * @param report for readers; it is made only when a page needs it
 */
public record Outcome(Record result, List<String> notes, Supplier<Report> report) {}
