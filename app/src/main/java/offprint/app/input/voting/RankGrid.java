package offprint.app.input.voting;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import offprint.algorithms.voting.Ballot;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.wording.Words;

/** Reads a grid that has a column for each candidate, and a rank in each cell. */
final class RankGrid {
    private static final int LONGEST_RANK = 9;
    private static final int MOST_QUOTED = 4;
    private static final Pattern RATING = Pattern.compile("(?i)\\b(?:rate|ratings?|scores?|stars?)\\b");
    private static final Pattern RANKING = Pattern.compile("(?i)\\b(?:rank|order)");

    private final TablePlan plan;
    private final BallotBox box;
    private final List<Column> columns;
    private final RankColumns sample;
    private final Set<String> unranked = new LinkedHashSet<>();
    private final boolean zeroIsNoRank;
    private boolean anyZero;

    RankGrid(TablePlan plan, BallotBox box) {
        this.plan = plan;
        this.box = box;
        columns = plan.columns(BallotTable.RANK).stream()
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
        sample = new RankColumns(plan.layout());
        zeroIsNoRank = sample.share(
                                columns,
                                cells -> RankColumns.ranks(cells)
                                                .filter(rank -> rank == 0)
                                                .count()
                                        == 1)
                        < 1
                && sample.share(
                                columns,
                                cells -> Ranks.isStrict(cells.stream()
                                        .filter(cell -> Ranks.of(cell).orElse(0) > 0)
                                        .toList()))
                        >= 0.8;
    }

    void read() {
        List<String> names = columns.stream()
                .map(column -> column.heading().isEmpty()
                        ? String.valueOf(column.number())
                        : Headings.option(column.heading()))
                .toList();
        List<String> distinct = Set.copyOf(names).size() < names.size()
                ? columns.stream().map(Column::heading).toList()
                : names;
        distinct.forEach(name -> box.declare(name, headerLine()));
        for (Row voter : plan.rows()) {
            List<Integer> ranks =
                    columns.stream().map(column -> rank(voter, column)).toList();
            requireNoHiddenFirst(voter, ranks);
            box.castRanks(GridFormat.weight(plan, voter), ranks, voter.line());
        }
        if (!plan.isChosen()) {
            requireNames(names);
            requireRankings();
        }
        if (!unranked.isEmpty()) {
            box.note(Words.list(unranked.stream().map(Words::quote).toList()) + " counted as no rank.");
        }
        if (anyZero) {
            box.note(
                    zeroIsNoRank
                            ? "A rank of 0 counted as no rank."
                            : "A rank of 0 counted as better than 1. If it means no rank, empty those cells.");
        }
    }

    private int rank(Row voter, Column column) {
        String cell = column.in(voter);
        if (Decimals.isSpreadsheetError(cell)) {
            throw voter.refuse(Decimals.notANumber(cell));
        }
        OptionalInt plain = Ranks.of(cell);
        Optional<String> digits = plain.isPresent() ? Optional.empty() : Ranks.digitsIn(cell);
        if (plain.isEmpty() && digits.isEmpty()) {
            if (!cell.isEmpty() && unranked.size() < MOST_QUOTED) {
                unranked.add(cell);
            }
            return Ballot.UNRANKED;
        }
        int rank = plain.orElseGet(() -> looseRank(voter, cell, digits.orElseThrow()));
        anyZero |= rank == 0;
        return (rank == 0 && zeroIsNoRank) ? Ballot.UNRANKED : rank;
    }

    private static int looseRank(Row voter, String cell, String digits) {
        double rank =
                Decimals.parse(cell).orElseGet(() -> digits.length() > LONGEST_RANK ? -1 : Integer.parseInt(digits));
        if (rank < 0 || rank >= 1e9 || rank != Math.rint(rank)) {
            throw voter.refuse(
                    Words.quote(cell) + " cannot be a rank. Use 1, 2, 3 and so on, with equal numbers for a tie, and"
                            + " leave out any column that is not a candidate.");
        }
        return (int) rank;
    }

    /** On a ballot that has a second choice and no first, a word such as "Favourite" is not a blank. */
    private void requireNoHiddenFirst(Row voter, List<Integer> ranks) {
        if (!ranks.contains(2) || ranks.contains(1)) {
            return;
        }
        for (int i = 0; i < ranks.size(); i++) {
            String cell = columns.get(i).in(voter);
            if (ranks.get(i) == Ballot.UNRANKED && !Ranks.isUnranked(cell) && !Ranks.isRank(cell)) {
                throw voter.refuse(
                        Words.quote(cell) + " may be this ballot’s first choice. Write it as 1, or empty the cell.");
            }
        }
    }

    /** The headings must be candidates, and not places or the first ballot. */
    private void requireNames(List<String> names) {
        if (names.stream().allMatch(Decimals::isNumber) && plan.layout().hasHeader() && !plan.isHeaderChosen()) {
            if (Ranks.most(names, name -> Ranks.of(name).orElse(Integer.MAX_VALUE) <= names.size())) {
                throw new InputException(
                                headerLine(),
                                "This line should name the candidates, but it looks like a ballot. Put their names above it, or say under Columns where the headings are.")
                        .offering(
                                Mend.columns("It is a ballot", "header=none"),
                                Mend.columns("It names the candidates", "header=" + headerLine()));
            }
            box.note("Line " + headerLine()
                    + " was read as the candidates’ names. If it is a ballot, put a header above it.");
        }
        boolean loose = columns.stream().noneMatch(RankColumns::holdsRanks);
        long stems = names.stream()
                .map(name -> name.replaceFirst("[ _]?\\d++$|[ _]\\p{L}$", ""))
                .distinct()
                .count();
        if (names.stream().allMatch(BallotTable::isChoiceAndNumber) || (loose && stems == 1)) {
            throw new InputException(
                            headerLine(),
                            "Each of these columns could be a candidate, with ranks below, or a place on the ballot, with"
                                    + " candidates below. Say which under Columns.")
                    .offering(
                            Mend.columns("They are candidates", ColumnChoice.write(BallotTable.RANK.key(), columns)),
                            Mend.columns("They are places", ColumnChoice.write(BallotTable.CHOICE.key(), columns)));
        }
        if (loose) {
            box.note("The first number in each cell was read as its rank.");
        }
    }

    /** With scores or ticks the best has the most, so reading them as ranks would elect the loser. */
    private void requireRankings() {
        String question = Headings.question(columns.get(0).heading()).orElse("");
        boolean rated =
                RATING.matcher(question).find() && !RANKING.matcher(question).find();
        boolean zeros = anyZero
                && !zeroIsNoRank
                && sample.share(
                                columns,
                                cells -> Ranks.isStrict(RankColumns.ranks(cells)
                                        .mapToObj(rank -> String.valueOf(rank + 1))
                                        .toList()))
                        < 0.8;
        if (rated || zeros || !sample.lookLikeRankings(columns)) {
            throw new InputException(
                            headerLine(),
                            "These numbers look like scores or ticks, and not like ranks with 1 for the best. Give"
                                    + " ranks, or if they are ranks, choose the candidates under Columns.")
                    .offering(Mend.columns(
                            "The lowest is the best", ColumnChoice.write(BallotTable.RANK.key(), columns)));
        }
    }

    private int headerLine() {
        return (plan.layout().hasHeader() ? plan.layout().headers() : plan.rows())
                .get(0)
                .line();
    }
}
