package offprint.app.input.ballots;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.voting.Ballot;
import offprint.app.input.Cells;
import offprint.app.input.Line;
import offprint.app.input.Row;
import offprint.app.input.Separator;
import offprint.app.wording.Words;

/** A spreadsheet or a form's export: a header, then one voter to a row. */
final class GridFormat {
    private static final List<Separator> SEPARATORS = List.of(Separator.TAB, Separator.COMMA, Separator.SEMICOLON);
    private static final Set<String> NOT_CANDIDATES = Set.of(
            "",
            "timestamp",
            "id",
            "start time",
            "completion time",
            "last modified time",
            "email",
            "email address",
            "name",
            "username",
            "voter");
    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]++)\\]$");
    private static final Pattern RANK = Pattern.compile("\\p{Nd}++");
    private static final int MOST_TITLES = 3;

    private GridFormat() {}

    /** The header may come after a title, but not after anything that looks like a typed ranking. */
    static boolean fits(List<Line> lines) {
        return lines.stream()
                .limit(MOST_TITLES + 1)
                .map(Line::text)
                .takeWhile(text -> !text.contains(">"))
                .anyMatch(text -> text.chars().anyMatch(c -> c == '\t' || c == ',' || c == ';'));
    }

    static void read(String text, BallotBox box) {
        Cells cells = Cells.read(text, SEPARATORS);
        List<Row> rows = cells.rows().stream().dropWhile(row -> row.size() < 2).toList();
        if (rows.isEmpty()) {
            return;
        }
        Row header = rows.get(0);
        List<Row> voters = rows.subList(1, rows.size());
        Map<Integer, String> columns = candidateColumns(header);
        if (columns.size() == 1) {
            readOrders(voters, columns.keySet().iterator().next(), cells.separator(), box);
        } else {
            columns.values().forEach(name -> box.declare(name, header.line()));
            readRanks(header, voters, columns.keySet(), box);
        }
        if (rows.size() < cells.rows().size()) {
            box.note("The ballots’ header was taken to be line " + header.line() + ", and what is above it a title.");
        }
        if (cells.emptyRows() > 0) {
            box.note("Skipped " + Words.count(cells.emptyRows(), "row") + " with nothing in any column.");
        }
    }

    private static Map<Integer, String> candidateColumns(Row header) {
        Map<Integer, String> bracketed = new TreeMap<>();
        Map<Integer, String> plain = new TreeMap<>();
        for (int column = 0; column < header.size(); column++) {
            Matcher name = BRACKETED.matcher(header.cell(column));
            if (name.find()) {
                bracketed.put(column, name.group(1).strip());
            } else if (!NOT_CANDIDATES.contains(header.cell(column).toLowerCase(Locale.ROOT))) {
                plain.put(column, header.cell(column));
            }
        }
        return bracketed.isEmpty() ? plain : bracketed;
    }

    private static void readRanks(Row header, List<Row> voters, Set<Integer> columns, BallotBox box) {
        boolean anyRank = voters.isEmpty();
        for (Row voter : voters) {
            List<Integer> ranks =
                    columns.stream().map(column -> rank(voter, column)).toList();
            anyRank |= ranks.stream().anyMatch(rank -> rank != Ballot.UNRANKED);
            box.castRanks(1, ranks, voter.line());
        }
        if (!anyRank) {
            throw header.refuse(
                    "This looks like the header of a grid, but no cell below holds a rank. If each line is a ranking, write it with >, as in Ann > Bob > Cy.");
        }
    }

    private static int rank(Row voter, int column) {
        Matcher digits = RANK.matcher(voter.cell(column));
        if (!digits.find()) {
            return Ballot.UNRANKED;
        }
        if (digits.group().length() > 9) {
            throw voter.refuse(Words.quote(voter.cell(column))
                    + " is too large for a rank. Remove any column that is not a candidate.");
        }
        return Integer.parseInt(digits.group());
    }

    /** Cells such as "Sea;Hills;City;". Unquoted in a file of semicolons, the names spill into the cells after. */
    private static void readOrders(List<Row> voters, int column, Separator separator, BallotBox box) {
        for (Row voter : voters) {
            boolean spilt = separator == Separator.SEMICOLON
                    && column < voter.size()
                    && !voter.cell(column).contains(";");
            String order = spilt ? String.join(";", voter.cells().subList(column, voter.size())) : voter.cell(column);
            List<List<Integer>> groups = Arrays.stream(order.split(";"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .map(name -> List.of(box.candidate(name, voter.line())))
                    .toList();
            box.castOrder(1, groups, voter.line());
        }
    }
}
