package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.Use;

/** A grid of ballots. Its votes are a column for each candidate, a column for each place, or whole rankings. */
final class BallotTable implements TableKind {
    /** The column is a candidate, and its cells are ranks. */
    static final Use RANK = Use.many("rank", "candidate");

    /** The cells are names: those at one place on the ballot, or a whole ranking. */
    static final Use CHOICE = Use.many("choice", "choice");

    static final Use COUNT = new Use("count", "count", Use.Count.ONE_BESIDE);

    /** Finding a wide grid's questions is slow, and each plan of it needs them. */
    private final Map<Layout, List<Question>> known = new HashMap<>();

    /** The columns that hold the answers to one question. */
    record Question(Use use, List<Column> columns) {}

    @Override
    public List<Use> uses() {
        return List.of(RANK, CHOICE, COUNT);
    }

    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        Map<Use, List<Column>> uses = new HashMap<>(Map.of(COUNT, OtherColumns.count(layout)));
        questionsOf(layout).stream().limit(1).forEach(first -> uses.put(first.use(), first.columns()));
        return uses;
    }

    @Override
    public Map<Use, List<Column>> place(Layout layout, List<Column> chosen, List<Use> open) {
        List<Column> count = OtherColumns.count(layout).stream()
                .filter(column -> open.contains(COUNT) && chosen.contains(column))
                .toList();
        List<Column> votes =
                chosen.stream().filter(column -> !count.contains(column)).toList();
        List<List<Column>> places = places(votes);
        Map<Use, List<Column>> uses = new HashMap<>(count.isEmpty() ? Map.of() : Map.of(COUNT, count));
        if (places.size() == 1 && places.get(0).size() == votes.size()) {
            uses.put(CHOICE, places.get(0));
        } else {
            uses.put(
                    votes.size() > 1
                                    && votes.stream()
                                            .anyMatch(column -> RankColumns.holdsRanks(column) || holdsDigits(column))
                            ? RANK
                            : CHOICE,
                    votes);
        }
        return uses;
    }

    @Override
    public boolean isWorthANote(Column column) {
        return TableKind.super.isWorthANote(column) && !OtherColumns.isStandIn(column);
    }

    /** Every ranking that the grid may hold, the likeliest first. */
    List<Question> questionsOf(Layout layout) {
        return known.computeIfAbsent(layout, BallotTable::questions);
    }

    private static List<Question> questions(Layout layout) {
        List<Column> count = OtherColumns.count(layout);
        List<List<Column>> places = places(layout.columns());
        Set<Column> placed = places.stream().flatMap(List::stream).collect(Collectors.toSet());
        List<Column> open = layout.columns(column -> !count.contains(column)
                && !placed.contains(column)
                && (layout.hasHeader() ? !column.heading().isEmpty() : !column.isEmpty())
                && !OtherColumns.identifiesVoters(column, layout));
        RankColumns ranks = new RankColumns(layout);
        Map<Boolean, List<List<Column>>> ranked =
                ranks.questions(open).stream().collect(Collectors.partitioningBy(ranks::lookLikeRankings));
        List<Question> found = Stream.of(
                        asked(CHOICE, places),
                        asked(RANK, ranked.getOrDefault(true, List.of())),
                        asked(
                                CHOICE,
                                open.stream()
                                        .filter(column -> Ranks.most(Ranks.filled(column), ChoiceGrid::isRanking))
                                        .map(List::of)
                                        .toList()))
                .flatMap(List::stream)
                .toList();
        List<Question> unlikely = asked(RANK, ranked.getOrDefault(false, List.of()));
        return !found.isEmpty() ? found : !unlikely.isEmpty() ? unlikely : unusual(open, layout);
    }

    /** Ranks in another language; names under headings that are not places; or one name from each voter. */
    private static List<Question> unusual(List<Column> open, Layout layout) {
        List<Column> digits = open.stream().filter(BallotTable::holdsDigits).toList();
        if (digits.size() > 1 && layout.hasHeader()) {
            return List.of(new Question(
                    RANK,
                    open.stream()
                            .filter(column ->
                                    holdsDigits(column) || Ranks.filled(column).isEmpty())
                            .toList()));
        }
        List<Column> words = open.stream().filter(Column::holdsWords).toList();
        Map<String, Long> columnsWithName = words.stream()
                .flatMap(column -> Stream.concat(Stream.of(column.heading()), Ranks.filled(column).stream())
                        .distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<Column> sharing = words.stream()
                .filter(column -> words.size() == 1
                        || Ranks.filled(column).stream().anyMatch(name -> columnsWithName.getOrDefault(name, 0L) > 1))
                .toList();
        return sharing.isEmpty() ? List.of() : List.of(new Question(CHOICE, sharing));
    }

    /** The groups of columns that are headed as the first, second and later places of one ranking, each in that order. */
    static List<List<Column>> places(List<Column> columns) {
        List<SortedMap<Integer, Column>> groups = new ArrayList<>();
        Map<String, SortedMap<Integer, Column>> latest = new HashMap<>();
        for (Column column : columns) {
            Ranks.placeIn(column.heading()).ifPresent(place -> {
                SortedMap<Integer, Column> group = latest.get(place.question());
                if (group == null || group.containsKey(place.number())) {
                    group = new TreeMap<>();
                    groups.add(group);
                    latest.put(place.question(), group);
                }
                group.put(place.number(), column);
            });
        }
        return groups.stream()
                .filter(group -> group.size() > 1
                        && group.lastKey() - group.firstKey() == group.size() - 1
                        && group.firstKey() <= 1)
                .map(group -> List.copyOf(group.values()))
                .filter(BallotTable::holdNames)
                .toList();
    }

    /** Numbers under "1st choice" are candidates' numbers. Under "Choice 1" or "1" they are that only if they cannot be ranks. */
    private static boolean holdNames(List<Column> places) {
        List<String> cells =
                places.stream().flatMap(column -> Ranks.filled(column).stream()).toList();
        String heading = Headings.option(places.get(0).heading());
        boolean surely = Ranks.isSpeltOut(heading) && !isChoiceAndNumber(heading);
        return !cells.isEmpty()
                && (surely
                        || !Ranks.most(
                                cells,
                                cell -> Ranks.of(cell).orElse(Integer.MAX_VALUE) <= Math.max(places.size(), 10)));
    }

    /** "Choice 1" may be the first choice, or the first of the things to choose from. */
    static boolean isChoiceAndNumber(String heading) {
        return heading.matches("(?i)(?:choice|pick)[ _#]*+\\d++");
    }

    private static boolean holdsDigits(Column column) {
        return Ranks.most(Ranks.filled(column), cell -> Ranks.digitsIn(cell).isPresent());
    }

    private static List<Question> asked(Use use, List<List<Column>> groups) {
        return groups.stream().map(columns -> new Question(use, columns)).toList();
    }
}
