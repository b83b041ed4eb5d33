package offprint.app.input.voting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.Reading;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes a grid of ballots again with only its votes, so that no link or saved text says who cast them. A dropped column
 * is emptied and not removed, so every column keeps its number, every row its line, and the result reads as the same
 * election under the same choice of columns.
 */
public final class Anonymiser {
    private static final String HIDDEN = "?";
    private static final int MOST_NAMED = 30;
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator("").get();

    private final ColumnChoice choice;
    private final Optional<TablePlan> chosen;
    private final TablePlan plan;
    private final Set<Column> kept = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private int line = 1;

    /** Other questions' votes and a possible count stay too, so that the menus can still choose them. */
    private Anonymiser(Layout layout, ColumnChoice columns) {
        choice = columns;
        BallotTable kind = new BallotTable();
        TablePlan guess = TablePlan.of(layout, kind, ColumnChoice.GUESS);
        chosen = attempt(() -> TablePlan.of(layout, kind, columns));
        plan = chosen.orElse(guess);
        kind.questionsOf(layout).forEach(question -> kept.addAll(question.columns()));
        kept.addAll(GridFormat.doubtful(guess, kind));
        Stream.of(guess, plan).forEach(each -> kind.uses().forEach(use -> kept.addAll(each.columns(use))));
    }

    /**
     * Any other text comes back as it is. Faults are left for the reader to find, except one such as an open quotation
     * mark, which hides where the votes are: then the whole text is refused.
     */
    public static Reading<String> scrub(String text, String columns) {
        ColumnChoice choice = attempt(() -> ColumnChoice.parse(columns)).orElse(ColumnChoice.GUESS);
        return attempt(() -> BallotFile.grid(text, choice))
                .orElseGet(() -> BallotFile.grid(text, ColumnChoice.GUESS))
                .flatMap(layout -> new Anonymiser(layout, choice).scrubbed())
                .orElse(Reading.of(text));
    }

    /** A fault in the choice of columns is reported beside its own field, and here the guess stands in. */
    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException reportedLater) {
            return Optional.empty();
        }
    }

    private Optional<Reading<String>> scrubbed() {
        Layout layout = plan.layout();
        int width = layout.hasHeader()
                ? layout.headers().get(0).size()
                : layout.columns().size();
        List<Column> dropped =
                layout.columns(column -> column.index() < width && !kept.contains(column) && holdsAnything(column));
        if (dropped.isEmpty() || layout.rows().isEmpty()) {
            return Optional.empty();
        }
        if (GridFormat.votes(plan).isEmpty()) {
            throw GridFormat.noVotes(layout);
        }
        List<Column> columns = layout.columns().subList(0, width);
        Column standIn = columns.stream()
                .filter(column -> !kept.contains(column))
                .findFirst()
                .orElseThrow();
        layout.headers().stream()
                .sorted(Comparator.comparingInt(Row::line))
                .forEach(header -> write(
                        header,
                        columns.stream()
                                .map(column -> column == standIn
                                        ? OtherColumns.STAND_IN
                                        : kept.contains(column) ? column.in(header) : "")));
        for (Row voter : layout.rows()) {
            // Any cell of a row that is askew may be a name. One too many keeps it askew, so that it is still refused.
            write(
                    voter,
                    GridFormat.isAskew(plan, voter)
                            ? Stream.generate(() -> HIDDEN).limit(width + 1L)
                            : columns.stream()
                                    .map(column -> column == standIn ? OtherColumns.NOBODY : cell(voter, column)));
        }
        requireTheSamePlan();
        return Optional.of(
                Reading.of(text.toString()).noting(List.of(note(dropped))).noting(layout.notes()));
    }

    /** A guess that leant on a dropped column could come out otherwise without it. A row that is askew is refused anyway. */
    private void requireTheSamePlan() {
        Optional<TablePlan> again = attempt(() -> TablePlan.of(
                BallotFile.grid(text.toString(), choice).orElseThrow(() -> GridFormat.noVotes(plan.layout())),
                new BallotTable(),
                choice));
        boolean same = again.map(Anonymiser::outline).equals(chosen.map(Anonymiser::outline));
        if (!same && plan.rows().stream().noneMatch(voter -> GridFormat.isAskew(plan, voter))) {
            throw new InputException(
                    "It is not clear which of these rows and columns are votes. Give the grid one row of headings, and remove the columns that are not votes.");
        }
    }

    private static List<Object> outline(TablePlan plan) {
        return List.of(
                plan.rows().size(),
                plan.usesByIndex(),
                GridFormat.votes(plan).stream().map(Column::heading).toList());
    }

    /** The stand-in of an earlier scrubbing does not count, nor the marks that hide a row that is askew. */
    private boolean holdsAnything(Column column) {
        boolean headed = !column.headings().stream().allMatch(OtherColumns.STAND_IN::equals);
        return headed
                || !plan.rows().stream()
                        .map(column::in)
                        .allMatch(cell -> cell.isEmpty() || cell.equals(OtherColumns.NOBODY) || cell.equals(HIDDEN));
    }

    private static String note(List<Column> dropped) {
        String names = dropped.stream()
                .limit(MOST_NAMED)
                .map(column -> column.heading().isEmpty() || OtherColumns.identifies(column.heading())
                        ? "column " + column.number()
                        : column.name())
                .collect(Collectors.joining(", "));
        return "Only the votes were kept. Dropped before anything was saved: " + names
                + (dropped.size() > MOST_NAMED ? " and more" : "")
                + ". If one of these is a candidate, paste the grid in and name it under Columns with the others.";
    }

    private String cell(Row voter, Column column) {
        if (!kept.contains(column)) {
            return "";
        }
        String cell = column.in(voter);
        return OtherColumns.isAddress(cell)
                        && !ChoiceGrid.isRanking(cell)
                        && !plan.columns(BallotTable.CHOICE).contains(column)
                ? HIDDEN
                : cell;
    }

    private void write(Row row, Stream<String> cells) {
        int breaks = Math.max(text.isEmpty() ? 0 : 1, row.line() - line);
        text.append("\n".repeat(breaks));
        line += breaks;
        if (text.length() > Limits.MOST_BYTES) {
            throw row.refuse("This grid is too long to keep. Leave out the columns that are not votes.");
        }
        try {
            FORMAT.printRecord(
                    text,
                    Row.of(
                                    line,
                                    cells.map(cell -> cell.replace('\n', ' ').replace('\t', ' '))
                                            .toList())
                            .cells()
                            .toArray());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
