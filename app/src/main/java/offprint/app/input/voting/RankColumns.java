package offprint.app.input.voting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;

/** Finds the columns that each hold one candidate's ranks, and parts them into the questions of a form. */
final class RankColumns {
    /** Leaving out each column in turn takes the square of their number. */
    private static final int MOST_TRIED = 60;

    private static final int MOST_STRANGERS = 6;
    private static final double NEARLY_ALL = 0.9;
    private static final double SOME = 0.6;
    private static final int FEWEST_TO_JUDGE = 4;

    private final List<Row> rows;

    RankColumns(Layout layout) {
        rows = layout.sample();
    }

    /** From the left. A candidate whom nobody ranked has a column with a heading and no more. */
    List<List<Column>> questions(List<Column> open) {
        List<Column> ranked = open.stream()
                .filter(column -> holdsRanks(column) || Ranks.filled(column).isEmpty())
                .toList();
        Map<String, List<Column>> byQuestion = ranked.stream()
                .collect(Collectors.groupingBy(RankColumns::questionOf, LinkedHashMap::new, Collectors.toList()));
        List<List<Column>> asked = byQuestion.entrySet().stream()
                .filter(question -> !question.getKey().isEmpty() && isAQuestion(question.getValue()))
                .map(Map.Entry::getValue)
                .toList();
        List<List<Column>> found = asked.isEmpty()
                ? List.of(ranked)
                : asOneRanking(asked, ranked).map(List::of).orElse(asked);
        return found.stream()
                .map(this::withoutStrangers)
                .filter(RankColumns::isAQuestion)
                .toList();
    }

    /** The share of the voters, among those who gave a rank here, whose ranks pass a test. */
    double share(List<Column> columns, Predicate<List<String>> test) {
        Cancellation.check();
        return rows.stream()
                .map(row -> columns.stream()
                        .map(column -> column.in(row))
                        .filter(Ranks::isRank)
                        .toList())
                .filter(cells -> !cells.isEmpty())
                .mapToInt(cells -> test.test(cells) ? 1 : 0)
                .average()
                .orElse(1);
    }

    /** Most voters have a first choice, and few give a rank beyond the number of candidates. */
    boolean lookLikeRankings(List<Column> columns) {
        return share(columns, cells -> ranks(cells).min().orElse(0) <= 1) > 0.5
                && share(columns, cells -> ranks(cells).max().orElse(0) <= columns.size()) >= 0.5;
    }

    static IntStream ranks(List<String> cells) {
        return cells.stream().flatMapToInt(cell -> Ranks.of(cell).stream());
    }

    /** A slip such as 1.5 does not hide a column, so that it is refused. */
    static boolean holdsRanks(Column column) {
        List<String> cells = Ranks.filled(column);
        return cells.stream().anyMatch(cell -> Ranks.isRank(cell) || Decimals.isSpreadsheetError(cell))
                && 2
                                * cells.stream()
                                        .filter(cell -> Ranks.isRank(cell) || Decimals.looksNumeric(cell))
                                        .count()
                        >= cells.size();
    }

    private static boolean isAQuestion(List<Column> columns) {
        return columns.size() > 1 && columns.stream().anyMatch(RankColumns::holdsRanks);
    }

    /** Such as "Chair" in "Chair [Ann]", or "Q1" in "Q1_2"; empty for a plain name. */
    private static String questionOf(Column column) {
        String heading = column.heading();
        return Headings.question(heading)
                .map(question -> question.toLowerCase(Locale.ROOT) + "?")
                .orElse(heading.matches("Q\\d++_\\d++") ? heading.substring(0, heading.indexOf('_')) : "");
    }

    /** Headings such as "Green - Ann" and "Red - Bob" look like two questions, but a voter has one first choice among them all. */
    private Optional<List<Column>> asOneRanking(List<List<Column>> asked, List<Column> ranked) {
        Predicate<List<String>> hasAFirst = cells -> ranks(cells).anyMatch(rank -> rank == 1);
        boolean partial = asked.stream().anyMatch(question -> share(question, hasAFirst) < NEARLY_ALL);
        List<Column> all = ranked.stream()
                .filter(column -> !questionOf(column).isEmpty() || (partial && holdsRanks(column)))
                .toList();
        return Optional.of(all)
                .filter(columns -> share(
                                columns,
                                cells -> ranks(cells).filter(rank -> rank == 1).count() == 1)
                        >= NEARLY_ALL);
    }

    /** Without the columns whose numbers do not belong to the ranking that the others make. */
    private List<Column> withoutStrangers(List<Column> all) {
        List<Column> small = all.stream()
                .filter(column ->
                        !Ranks.most(Ranks.filled(column), cell -> Ranks.of(cell).orElse(0) > all.size()))
                .toList();
        List<Column> kept = small.size() > 1 && lookLikeRankings(small) ? small : all;
        List<Column> plain =
                kept.stream().filter(column -> !OtherColumns.isRecord(column)).toList();
        List<Column> rest =
                plain.size() > 1 && share(plain, Ranks::isStrict) > share(kept, Ranks::isStrict) + 0.2 ? plain : kept;
        return (rest.size() < 3 || rest.size() > MOST_TRIED || share(rest, Ranks::isStrict) >= SOME)
                ? rest
                : strictPart(rest);
    }

    /** All but one column, or else the longest run of neighbours, if nearly every voter ranks those with no tie or gap. */
    private List<Column> strictPart(List<Column> all) {
        Stream<List<Column>> allButOne = all.stream()
                .filter(column -> rows.size() >= FEWEST_TO_JUDGE
                        || (column.index() == 0 && column.countsRows())
                        || ranks(column.sample()).anyMatch(rank -> rank > all.size() || rank == 0))
                .map(column -> all.stream().filter(other -> other != column).toList());
        int fewest = rows.size() >= FEWEST_TO_JUDGE ? Math.max(2, all.size() - MOST_STRANGERS) : all.size();
        Stream<List<Column>> runs = IntStream.iterate(all.size() - 2, size -> size >= fewest, size -> size - 1)
                .boxed()
                .flatMap(size ->
                        IntStream.rangeClosed(0, all.size() - size).mapToObj(from -> all.subList(from, from + size)));

        return Stream.concat(allButOne, runs)
                .filter(part -> all.stream()
                        .allMatch(column ->
                                part.contains(column) || questionOf(column).isEmpty()))
                .filter(part -> isAQuestion(part) && share(part, Ranks::isStrict) >= NEARLY_ALL)
                .findFirst()
                .orElse(all);
    }
}
