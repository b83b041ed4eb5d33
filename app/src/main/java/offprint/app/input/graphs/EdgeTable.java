package offprint.app.input.graphs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** A list of edges as a table: the two ends of each, under any header. */
final class EdgeTable implements TableKind {
    static final Use FROM = Use.one("from", "one end");
    static final Use TO = Use.optional("to", "other end");

    static final Use WEIGHT = Use.optional("weight", "weight");

    private static final int MOST_TITLES = 10;
    private static final Set<String> WEIGHTS = Set.of("weight", "weights");
    private static final Set<String> STARTS = Set.of(
            "from",
            "source",
            "src",
            "start",
            "origin",
            "tail",
            "parent",
            "fromnode",
            "sourcenode",
            "sourceid",
            "fromid",
            "startnode");
    private static final Set<String> ENDS = Set.of(
            "to",
            "target",
            "destination",
            "dest",
            "dst",
            "end",
            "head",
            "child",
            "tonode",
            "targetnode",
            "targetid",
            "toid",
            "endnode");
    private static final Set<List<String>> LETTERS = Set.of(List.of("u", "v"), List.of("i", "j"));
    private static final Pattern PAIRED = Pattern.compile("(.+?)[012ab]");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    @Override
    public List<Use> uses() {
        return List.of(FROM, TO, WEIGHT);
    }

    /** The weights are the column that a header calls so, or where no header names anything, numbers just after the ends. */
    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        List<Column> headed = layout.columns(column -> layout.columns().size() > 2 && column.isHeaded(WEIGHTS));
        List<Column> others = layout.columns(column -> !headed.contains(column));
        Map<Use, List<Column>> uses = new HashMap<>(ends(layout, others));
        List<Column> to = uses.getOrDefault(TO, List.of());
        List<Column> weights = namesColumns(layout) || to.isEmpty()
                ? headed
                : layout.columns(column -> column.index() == to.get(0).index() + 1);
        uses.put(WEIGHT, weights.stream().filter(Column::holdsNumbers).limit(1).toList());
        return uses;
    }

    /** A header that only counts the nodes and edges names nothing. */
    static boolean namesColumns(Layout layout) {
        return layout.hasHeader() && !layout.headers().get(0).cells().stream().allMatch(Decimals::isNumber);
    }

    /** The columns that a header calls the two ends; else two with twin names, such as V1 and V2; else the first two. */
    private static Map<Use, List<Column>> ends(Layout layout, List<Column> all) {
        List<Column> starts = layout.columns(column -> column.isHeaded(STARTS));
        List<Column> ends = layout.columns(column -> column.isHeaded(ENDS));
        if (!starts.isEmpty() && !ends.isEmpty()) {
            return Map.of(FROM, starts.subList(0, 1), TO, ends.subList(0, 1));
        }

        for (int i = 1; i < all.size(); i++) {
            if (areTwins(all.get(i - 1).heading(), all.get(i).heading())) {
                return Map.of(FROM, List.of(all.get(i - 1)), TO, List.of(all.get(i)));
            }
        }
        boolean indexed = all.size() > 2
                && (namesColumns(layout) || all.get(1).holdsWords())
                && (layout.isIndex(all.get(0)) || all.get(0).countsFromTheStart());
        List<Column> rest = all.subList(indexed ? 1 : 0, all.size());
        return Map.of(
                FROM,
                rest.stream().limit(1).toList(),
                TO,
                rest.stream().skip(1).limit(1).toList());
    }

    /** Under a header the text is a spreadsheet's, in which a name needs no quotation marks. */
    static Layout layout(String text, ColumnChoice choice) {
        String plain = EdgeNotation.plain(text);
        Optional<Layout> headed = choice.header().equals(OptionalInt.of(ColumnChoice.NO_HEADER))
                ? Optional.empty()
                : underAHeader(plain, choice);
        if (headed.isPresent()) {
            return headed.get();
        }
        // Where the chosen columns have no weight, any of them may be an end, and a dash only parts two names.
        Layout names = typed(plain, false);
        boolean weighable = choice.entries().isEmpty()
                || !TablePlan.of(names, new EdgeTable(), choice).columns(WEIGHT).isEmpty();
        return weighable ? typed(plain, true) : names;
    }

    private static Layout typed(String text, boolean weighable) {
        return new Layout(
                List.of(), List.of(), EdgeNotation.rows(text, weighable), List.of(), Separator.SPACES, List.of());
    }

    private static Optional<Layout> underAHeader(String text, ColumnChoice choice) {
        Cells cells;
        try {
            cells = Cells.ofWords(text);
        } catch (InputException notASheet) {
            return Optional.empty();
        }
        List<Row> rows = cells.rows();
        int header = choice.header().isPresent()
                ? choice.headerIn(rows)
                : IntStream.range(0, Math.min(rows.size() - 1, MOST_TITLES))
                        .filter(i -> isHeader(rows, i))
                        .findFirst()
                        .orElse(-1);
        if (header < 0) {
            return Optional.empty();
        }
        Row names = rows.get(header);
        int end = rows.size();
        while (end > header + 2 && isRemark(rows.get(end - 1))) {
            end--;
        }
        List<Row> below = rows.subList(end, rows.size());
        List<String> notes = new ArrayList<>(Layout.skipped(below));
        if (choice.header().isEmpty()) {
            notes.add(0, "Line " + names.line() + ", " + Words.quote(names.text()) + ", was read as a header.");
        }
        return Optional.of(new Layout(
                rows.subList(0, header + 1),
                List.of(names),
                rows.subList(header + 1, end),
                below,
                cells.separator(),
                notes));
    }

    /** A name alone is a node, but not one of three words or more. */
    private static boolean isRemark(Row row) {
        return row.size() == 1 && row.cell(0).split(" ", 3).length > 2;
    }

    /** A header's words never come again as nodes. They name the ends, or are the first row and are unlike every node. */
    private static boolean isHeader(List<Row> rows, int at) {
        Row row = rows.get(at);
        List<String> keys = Headings.keys(row);
        boolean namesEnds = !Collections.disjoint(keys, STARTS) && !Collections.disjoint(keys, ENDS);
        if (row.size() < 2 || (!namesEnds && rows.subList(0, at).stream().anyMatch(title -> title.size() > 1))) {
            return false;
        }
        List<String> words =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        Set<String> nodes = rows.stream()
                .skip(at + 1)
                .limit(EdgesReader.MOST_EDGES)
                .flatMap(edge -> edge.cells().stream())
                .collect(Collectors.toSet());
        if (!Collections.disjoint(words, nodes) || words.stream().anyMatch(word -> word.contains("-") && !namesEnds)) {
            return false;
        }
        Set<String> styles = nodes.stream().map(EdgeTable::style).collect(Collectors.toSet());
        return namesEnds
                || hasUsualHeadings(row, words)
                || (isUnlike(words, nodes, styles) && rows.get(at + 1).size() > 1);
    }

    private static boolean hasUsualHeadings(Row row, List<String> words) {
        List<String> keys = Headings.keys(row);
        return (LETTERS.contains(words.subList(0, Math.min(2, words.size()))) && !row.hasNumber())
                || (keys.size() > 2 && !Collections.disjoint(keys, WEIGHTS));
    }

    private static boolean isUnlike(List<String> words, Set<String> nodes, Set<String> styles) {
        boolean twins = IntStream.range(1, words.size())
                .anyMatch(i -> areTwins(words.get(i - 1), words.get(i))
                        && nodes.stream().noneMatch(node -> stem(node).equals(stem(words.get(i)))));
        boolean named = words.stream().allMatch(word -> WORD.matcher(word).find()) || styles.equals(Set.of("number"));
        return twins || (named && words.stream().noneMatch(word -> styles.contains(style(word))));
    }

    private static boolean areTwins(String one, String other) {
        return !one.equalsIgnoreCase(other)
                && PAIRED.matcher(Headings.key(one)).matches()
                && PAIRED.matcher(Headings.key(other)).matches()
                && stem(one).equals(stem(other));
    }

    private static String stem(String name) {
        return Headings.key(name).replaceFirst("\\d++$|(?<=.)[ab]$", "");
    }

    private static String style(String name) {
        if (Decimals.isNumber(name)) {
            return "number";
        }
        return !WORD.matcher(name).find() ? "short" : Character.isUpperCase(name.charAt(0)) ? "Word" : "word";
    }
}
