package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offprint.app.input.Line;
import offprint.app.input.Mend;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.wording.Words;

/** Reads a grid whose cells are names: a column for each place on the ballot, or whole rankings in one column. */
final class ChoiceGrid {
    private final TablePlan plan;
    private final BallotBox box;
    private final List<Column> columns;
    private int skipping;
    private int overvoted;
    private int repeating;

    ChoiceGrid(TablePlan plan, BallotBox box) {
        this.plan = plan;
        this.box = box;
        columns = plan.columns(BallotTable.CHOICE);
    }

    /** Such as "Sea;Hills;City;" or "Sea > Hills = City". */
    static boolean isRanking(String cell) {
        return cell.contains(";") || cell.contains(">");
    }

    void read() {
        if (columns.size() > 1 && !plan.isChosen()) {
            requirePlaces();
        }
        for (Row voter : plan.rows()) {
            List<List<Integer>> order = columns.size() == 1 ? whole(voter) : byPlace(voter);
            box.castOrder(GridFormat.weight(plan, voter), order, voter.line());
        }
        if (columns.size() == 1) {
            box.requireSensibleNames();
        }
        note(skipping, "a place was left empty or skipped, and was passed over");
        note(overvoted, "a place was overvoted, which ends the ballot");
        note(repeating, "a name came more than once, and kept its best rank");
    }

    private List<List<Integer>> whole(Row voter) {
        String order = columns.get(0).in(voter);
        if (order.contains(">")) {
            return TypedFormat.groups(new Line(voter.line(), order), box);
        }
        return Arrays.stream(order.split(";"))
                .map(String::strip)
                .filter(name -> !Ranks.isSkipped(name))
                .map(name -> List.of(box.candidate(name, voter.line())))
                .toList();
    }

    private List<List<Integer>> byPlace(Row voter) {
        List<String> cells = columns.stream()
                .map(column -> column.in(voter))
                .takeWhile(cell -> !Ranks.isOvervote(cell))
                .toList();
        List<List<Integer>> order = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        int names = 0;
        for (String cell : cells) {
            List<Integer> equals = Ranks.isSkipped(cell)
                    ? List.of()
                    : Arrays.stream(cell.split("="))
                            .map(name -> candidate(name.strip(), voter))
                            .toList();
            names += equals.size();
            order.add(equals.stream().filter(seen::add).toList());
        }
        boolean gap = cells.stream().dropWhile(cell -> !Ranks.isSkipped(cell)).anyMatch(cell -> !cell.isEmpty());
        skipping += gap ? 1 : 0;
        overvoted += cells.size() < columns.size() ? 1 : 0;
        repeating += names > seen.size() ? 1 : 0;
        return order;
    }

    private int candidate(String name, Row voter) {
        if (Decimals.isSpreadsheetError(name) || name.contains(">")) {
            throw voter.refuse(Words.quote(name) + " is not one candidate’s name. Mend it, or empty the cell.");
        }
        return box.candidate(name.replaceFirst("^(\\d++)\\.0$", "$1"), voter.line());
    }

    /** Words under other headings may be ranks in another language, or ratings such as Agree. */
    private void requirePlaces() {
        Layout layout = plan.layout();
        if (!layout.hasHeader() || !BallotTable.places(columns).isEmpty()) {
            return;
        }
        Row header = layout.headers().get(0);
        Set<String> names =
                columns.stream().flatMap(column -> column.sample().stream()).collect(Collectors.toSet());
        if (columns.stream().anyMatch(column -> names.contains(column.heading())) && !plan.isHeaderChosen()) {
            throw header.refuse(
                            "This line could list the candidates or be the first ballot. If each line is a ranking, write it"
                                    + " with >, as in Ann > Bob > Cy, or say under Columns where the headings are.")
                    .offering(
                            Mend.columns("It is a ballot", "header=none"),
                            Mend.columns("It lists the candidates", "header=" + header.line()));
        }
        if (!plan.isHeaderChosen()) {
            throw header.refuse(
                            "The cells below hold words that are not ranks, and these headings are not places such as 1st choice."
                                    + " Write the ranks as 1, 2, 3, or if the cells are candidates in order, choose the columns under Columns.")
                    .offering(Mend.columns(
                            "They are candidates, best first", ColumnChoice.write(BallotTable.CHOICE.key(), columns)));
        }
    }

    private void note(int rows, String what) {
        if (rows > 0) {
            box.note("On " + Words.count(rows, "row") + " " + what + ".");
        }
    }
}
