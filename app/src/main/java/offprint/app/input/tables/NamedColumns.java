package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A table of numbers whose columns have a usual order, which a header may change by naming them. */
public final class NamedColumns implements TableKind {
    private final List<Name> names;
    private final String inWords;

    /**
     * One use, and the headings that call for it.
     *
     * @param headings as {@link Headings#key} writes them, the most telling first
     */
    public record Name(Use use, List<String> headings) {
        public static Name of(Use use, String... headings) {
            return new Name(use, List.of(headings));
        }

        List<Column> among(List<Column> columns) {
            return headings.stream()
                    .map(key -> columns.stream()
                            .filter(column -> column.isHeaded(List.of(key)))
                            .toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
    }

    /** The names are in their usual order, and the words say what a row holds, for a refusal. */
    public NamedColumns(String inWords, Name... names) {
        this.names = List.of(names);
        this.inWords = inWords;
    }

    /** Hands the reader a plan in which there are so many rows, each with a cell for every column that it needs. */
    public <T> Reading<T> read(
            String text, ColumnChoice choice, int fewest, int most, Function<TablePlan, Reading<T>> reader) {
        Layout layout = NumberLayout.find(withHeaderUncommented(text), choice);
        int count = layout.rows().size();
        if (count < fewest || count > most || (count == 0 && !layout.above().isEmpty() && !layout.hasHeader())) {
            String advice = "This has " + Words.count(count, "row") + " of numbers. Give " + Math.max(1, fewest)
                    + " to " + Numbers.whole(most) + ", each with " + inWords + ".";
            throw count > most ? layout.rows().get(most).refuse(advice) : new InputException(advice);
        }
        if (count == 0) {
            return reader.apply(TablePlan.of(layout, this, ColumnChoice.GUESS));
        }
        return TablePlan.read(layout, this, choice, plan -> {
            requireSense(plan);
            return reader.apply(plan).noting(plan.isChosen() ? List.of() : assumed(plan));
        });
    }

    @Override
    public List<Use> uses() {
        return names.stream().map(Name::use).toList();
    }

    /** Columns that no heading names take the uses left over, in the usual order, if that leaves no doubt. */
    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        Map<Use, List<Column>> named = named(layout.columns(), uses());
        List<Use> open = uses().stream().filter(use -> !named.containsKey(use)).toList();
        long needed = open.stream().filter(use -> use.count() == Use.Count.ONE).count();
        List<Column> free = unnamed(layout, needed);
        Map<Use, List<Column>> all = new HashMap<>(named);
        for (int i = 0; i < Math.min(open.size(), free.size()); i++) {
            if (i < needed
                    || named.isEmpty()
                    || free.get(i).index() >= layout.headers().get(0).size()) {
                all.put(open.get(i), List.of(free.get(i)));
            }
        }
        boolean clear =
                named.isEmpty() || needed == 0 || (free.size() == needed && (needed == 1 || isInUsualOrder(all)));
        return clear ? all : named;
    }

    /** The columns of numbers that no heading claims, without a counter if there are enough others. */
    private List<Column> unnamed(Layout layout, long needed) {
        List<Column> free = new ArrayList<>(inTheNumbers(layout));
        free.removeIf(column -> names.stream().anyMatch(name -> column.isHeaded(name.headings())));
        if (free.size() > needed
                && layout.rows().size() > 2
                && free.get(0).index() == 0
                && free.get(0).countsFromTheStart()) {
            free.remove(0);
        }
        return free;
    }

    /** A heading that names a use outranks the order of the list. */
    @Override
    public Map<Use, List<Column>> place(Layout layout, List<Column> chosen, List<Use> open) {
        Map<Use, List<Column>> placed = named(chosen, open);
        List<Column> left = new ArrayList<>(chosen);
        placed.values().forEach(left::removeAll);
        placed.putAll(TableKind.super.place(
                layout,
                left,
                open.stream().filter(use -> !placed.containsKey(use)).toList()));
        return placed;
    }

    /** NumPy writes its header as a comment. One that starts the text and names two uses is taken as the header that it is. */
    private String withHeaderUncommented(String text) {
        String first = text.lines().findFirst().orElse("");
        Set<String> keys = first.startsWith("#") && first.length() < Headings.LONGEST
                ? Line.items(first.substring(1)).stream().map(Headings::key).collect(Collectors.toSet())
                : Set.of();
        boolean header = keys.size() <= names.size() + 1
                && names.stream()
                                .filter(name -> !Collections.disjoint(name.headings(), keys))
                                .count()
                        > 1;
        return header && !first.matches("#[,;\t].*") ? text.substring(1) : text;
    }

    private Map<Use, List<Column>> named(List<Column> columns, List<Use> open) {
        Map<Use, List<Column>> uses = new HashMap<>();
        for (Name name : names) {
            List<Column> found = name.among(columns);
            if (!found.isEmpty() && open.contains(name.use())) {
                uses.put(name.use(), found.subList(0, 1));
            }
        }
        return uses;
    }

    /** Under no header, a column of words or gaps between the numbers stays, so that it is refused and no row shifts. */
    private static List<Column> inTheNumbers(Layout layout) {
        return layout.hasHeader() ? layout.values() : layout.spanOfValues();
    }

    private boolean isInUsualOrder(Map<Use, List<Column>> uses) {
        List<Integer> places = uses().stream()
                .flatMap(use -> uses.getOrDefault(use, List.of()).stream())
                .map(Column::index)
                .toList();
        return places.equals(places.stream().sorted().toList());
    }

    private void requireSense(TablePlan plan) {
        Layout layout = plan.layout();
        if (!plan.isChosen()) {
            requireOneOfEach(layout);
            requireNoOtherOrder(plan);
        }
        int least = uses().stream()
                .filter(use -> use.count() == Use.Count.ONE)
                .mapToInt(use -> plan.column(use).number())
                .max()
                .orElse(0);
        boolean named = plan.isChosen() || !named(layout.columns(), uses()).isEmpty();
        int last = Collections.max(plan.usesByIndex().keySet());
        for (Row row : plan.rows()) {
            boolean spare = IntStream.range(last + 1, row.size())
                    .anyMatch(i -> Decimals.looksNumeric(row.cell(i))
                            && (!named
                                    || (layout.hasHeader()
                                            && i >= layout.headers().get(0).size())));
            if (row.size() < least || (spare && !plan.isChosen())) {
                throw row.refuse("This line has " + Words.count(row.size(), "value") + ". Give " + inWords + ".");
            }
        }
    }

    private void requireOneOfEach(Layout layout) {
        for (Name name : names) {
            List<Column> found = name.among(layout.columns());
            if (found.size() > 1) {
                throw layout.headers()
                        .get(0)
                        .refuse("Two columns are called " + found.get(0).name()
                                + ". Rename one, or choose under Columns.");
            }
        }
    }

    /** A header whose words cannot be matched to the columns may still show that they are not in the usual order. */
    private void requireNoOtherOrder(TablePlan plan) {
        List<Row> above = plan.layout().above();
        if (above.isEmpty() || plan.layout().hasHeader() || plan.isHeaderChosen()) {
            return;
        }
        Row last = above.get(above.size() - 1);
        List<Integer> order = Headings.keys(Headings.rejoined(last)).stream()
                .flatMap(key -> IntStream.range(0, names.size())
                        .filter(i -> names.get(i).headings().contains(key))
                        .boxed())
                .toList();
        if (!order.equals(order.stream().sorted().toList())) {
            throw last.refuse("These headings cannot be matched to the columns. Give each column one word, put commas"
                    + " between the cells, or choose under Columns.");
        }
    }

    /** Names each column that was taken for a use that its heading does not call for. */
    private List<String> assumed(TablePlan plan) {
        return names.stream()
                .flatMap(name -> plan.columns(name.use()).stream()
                        .filter(column -> !column.heading().isEmpty() && !column.isHeaded(name.headings()))
                        .map(column -> "Column " + column.name() + " was taken as "
                                + name.use().label() + "."))
                .toList();
    }
}
