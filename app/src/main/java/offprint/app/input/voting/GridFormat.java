package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TablePlan;

/** The ballots of a grid, one to a row. */
final class GridFormat {
    private GridFormat() {}

    static Reading<BallotFile> read(Layout layout, ColumnChoice columns, BallotBox box) {
        BallotTable kind = new BallotTable();
        return TablePlan.read(layout, kind, columns, plan -> {
            requireVotes(plan);
            plan.rows().forEach(voter -> requireInLine(plan, voter));
            if (plan.columns(BallotTable.RANK).isEmpty()) {
                new ChoiceGrid(plan, box).read();
            } else {
                new RankGrid(plan, box).read();
            }
            if (!plan.isChosen()) {
                requireNoDoubt(plan, kind);
                plan.columns(BallotTable.COUNT)
                        .forEach(count ->
                                box.note("Column " + count.name() + " was read as the number of voters on each row."));
            }
            return box.close(
                    plan.columns(BallotTable.COUNT).isEmpty()
                            ? "a grid, one voter to a row"
                            : "a grid with a count on each row");
        });
    }

    /** How many voters a row stands for, which may be none. */
    static long weight(TablePlan plan, Row row) {
        if (plan.columns(BallotTable.COUNT).isEmpty()) {
            return 1;
        }
        String count = plan.cell(row, BallotTable.COUNT).replaceFirst("\\.0{1,2}$|\\.0{4,}+$", "");
        return count.equals("0") ? 0 : BallotBox.weight(count, row.line());
    }

    /** Whether a stray separator or quotation mark has moved this row's cells from under their headings. */
    static boolean isAskew(TablePlan plan, Row voter) {
        Layout layout = plan.layout();
        if (votes(plan).stream().anyMatch(column -> column.in(voter).contains("\n"))) {
            return true;
        }
        if (!layout.hasHeader()) {
            return false;
        }
        int width = layout.headers().get(0).size();
        boolean swallowsRows = width > 2
                && voter.cells().stream()
                        .filter(cell -> cell.contains("\n"))
                        .flatMap(cell -> cell.lines().skip(1))
                        .anyMatch(line -> line.chars()
                                        .filter(c -> c == layout.separator().mark())
                                        .count()
                                == width - 1);
        return swallowsRows || voter.size() > width || (layout.separator() == Separator.SPACES && voter.size() < width);
    }

    /**
     * The unused columns that may be a count or a candidate. A table of counts gives each ranking once, and a candidate's
     * ranks are small.
     */
    static List<Column> doubtful(TablePlan plan, BallotTable kind) {
        Set<Column> asked = kind.questionsOf(plan.layout()).stream()
                .flatMap(question -> question.columns().stream())
                .collect(Collectors.toSet());
        return plan.layout()
                .columns(column -> !asked.contains(column)
                        && !plan.columns(BallotTable.COUNT).contains(column)
                        && OtherColumns.isUnexplained(column, plan.layout())
                        && (couldCount(plan, column) || couldRank(plan, column)));
    }

    static InputException noVotes(Layout layout) {
        return (layout.hasHeader() ? layout.headers() : layout.rows())
                .get(0)
                .refuse(
                        "This looks like a grid, but no column holds ranks or names in order. If each line is a ranking, write it"
                                + " with >, as in Ann > Bob > Cy. Otherwise choose the votes under Columns.");
    }

    static List<Column> votes(TablePlan plan) {
        return plan.columns(plan.columns(BallotTable.RANK).isEmpty() ? BallotTable.CHOICE : BallotTable.RANK);
    }

    private static boolean couldCount(TablePlan plan, Column column) {
        Set<List<String>> seen = new HashSet<>();
        return plan.columns(BallotTable.COUNT).isEmpty()
                && Set.copyOf(column.sample()).size() > 1
                && plan.rows().stream()
                        .allMatch(row -> seen.add(
                                votes(plan).stream().map(vote -> vote.in(row)).toList()));
    }

    private static boolean couldRank(TablePlan plan, Column column) {
        List<Column> candidates = plan.columns(BallotTable.RANK);
        return !candidates.isEmpty()
                && Headings.question(candidates.get(0).heading()).isEmpty()
                && RankColumns.ranks(column.sample()).allMatch(rank -> rank <= candidates.size() + 1);
    }

    private static void requireVotes(TablePlan plan) {
        if (votes(plan).isEmpty() && !plan.rows().isEmpty()) {
            throw noVotes(plan.layout());
        }
        if (!plan.columns(BallotTable.RANK).isEmpty()
                && !plan.columns(BallotTable.CHOICE).isEmpty()) {
            throw InputException.inColumns(
                    "Some columns are candidates and some are choices. Make them all one or the other.");
        }
    }

    private static void requireInLine(TablePlan plan, Row voter) {
        Cancellation.check();
        if (isAskew(plan, voter)) {
            throw voter.refuse(
                    "This row does not line up with the others. Give it one cell for each heading, put quotation marks"
                            + " round a cell that holds the separator, and remove any stray one.");
        }
    }

    private static void requireNoDoubt(TablePlan plan, BallotTable kind) {
        List<Column> doubtful = plan.rows().isEmpty() ? List.of() : doubtful(plan, kind);
        if (doubtful.isEmpty()) {
            return;
        }
        Column column = doubtful.get(0);
        String key = plan.columns(BallotTable.RANK).isEmpty() ? BallotTable.CHOICE.key() : BallotTable.RANK.key();
        String votes = ColumnChoice.write(key, votes(plan));
        List<Mend> mends = new ArrayList<>(List.of(Mend.columns("Leave it out", votes)));
        if (couldCount(plan, column)) {
            mends.add(Mend.columns(
                    "It counts voters", votes + ", " + ColumnChoice.write(BallotTable.COUNT.key(), List.of(column))));
        }
        if (couldRank(plan, column)) {
            mends.add(Mend.columns("It is a candidate", votes + ", " + ColumnChoice.write(key, List.of(column))));
        }
        throw new InputException(
                        "The numbers in column " + column.name()
                                + " do not fit the rankings. They may count the voters, or be something else. Say which under Columns, or remove the column.")
                .offering(mends.toArray(Mend[]::new));
    }
}
