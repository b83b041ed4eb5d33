package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;

/** Which columns of a table hold a spectrum, and what their headings call its axes. */
final class Axes implements TableKind {
    static final Use X = Use.one("x", "wavenumber");
    static final Use Y = Use.one("y", "ordinate");

    @Override
    public List<Use> uses() {
        return List.of(X, Y);
    }

    /** The columns that a header names, or else the first two that hold numbers, after any that counts the rows. */
    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        List<Column> numbers = new ArrayList<>(layout.columns(Column::holdsNumbers));
        if (numbers.size() > 2 && (numbers.get(0).countsFromTheStart() || layout.isIndex(numbers.get(0)))) {
            numbers.remove(0);
        }
        List<Column> x = first(numbers.stream().filter(Axes::isAbscissa), numbers.stream());
        numbers.removeAll(x);
        // An empty column that is named for the ordinate is a fault, and its neighbour must not stand in for it.
        Stream<Column> named = layout.columns().stream()
                .filter(column -> !x.contains(column) && !column.holdsWords() && isOrdinate(column))
                .filter(column -> !column.isEmpty() || layout.separator() != Separator.SPACES);
        List<Column> y = first(named, numbers.stream());
        boolean paired = !y.isEmpty() && numbers.stream().anyMatch(Axes::isAbscissa);
        return Map.of(X, paired ? abscissaOf(y.get(0), layout, x) : x, Y, y);
    }

    /** One column alone is an ordinate, and brings its own abscissa. Of two, a heading outranks their order. */
    @Override
    public Map<Use, List<Column>> place(Layout layout, List<Column> chosen, List<Use> open) {
        if (open.size() == 2 && chosen.size() == 1 && !isAbscissa(chosen.get(0))) {
            List<Column> x = abscissaOf(chosen.get(0), layout, guess(layout).getOrDefault(X, List.of()));
            return x.equals(chosen) ? Map.of(X, x) : Map.of(X, x, Y, chosen);
        }
        boolean reversed =
                open.size() == 2 && chosen.size() == 2 && isAbscissa(chosen.get(1)) && !isAbscissa(chosen.get(0));
        return TableKind.super.place(layout, reversed ? List.of(chosen.get(1), chosen.get(0)) : chosen, open);
    }

    /** A row of the header is sure to hold labels only if it names the abscissa. Any other may be a title. */
    static AxisLabels labels(TablePlan plan) {
        Column x = plan.column(X);
        Column y = plan.column(Y);
        // Where spaces part the cells, any title of two words lines up with the columns.
        boolean mayBeTitle = plan.layout().separator() == Separator.SPACES && !isAbscissa(x);
        Stream<String> plain = y.headings().stream()
                .filter(heading -> !mayBeTitle && Quantity.ofTitle(heading).isNamed());
        Stream<String> beside = plan.layout().headers().stream()
                .filter(header -> isLabels(header, x, plan))
                .map(y::in)
                .filter(heading -> Quantity.ofLabel(heading).isNamed());
        String ordinate = Stream.concat(plain, beside).findFirst().orElse("");
        return new AxisLabels(
                x.headings().stream().filter(AxisLabels::namesX).collect(Collectors.joining(" ")), ordinate, "");
    }

    /** How many other columns could be the ordinates of spectra. */
    static long otherSpectra(TablePlan plan) {
        Layout layout = plan.layout();
        return layout.values().stream()
                .filter(column -> !plan.usesByIndex().containsKey(column.index()) && !column.countsFromTheStart())
                .filter(column -> !isAbscissa(column) && !runsWith(column, plan.column(X)))
                .count();
    }

    private static boolean isLabels(Row header, Column x, TablePlan plan) {
        return plan.isHeaderChosen() || AxisLabels.namesX(x.in(header)) || Headings.isUnit(x.in(header));
    }

    /** The nearest column on its left that is headed as an abscissa, or that runs like the usual one. */
    private static List<Column> abscissaOf(Column ordinate, Layout layout, List<Column> usual) {
        for (int i = ordinate.index() - 1; i >= 0; i--) {
            Column column = layout.columns().get(i);
            if (column.holdsNumbers() && (isAbscissa(column) || usual.stream().anyMatch(x -> runsWith(column, x)))) {
                return List.of(column);
            }
        }
        return usual;
    }

    /** Whether it only rises or only falls, over a stretch that meets that of the abscissa. */
    private static boolean runsWith(Column column, Column abscissa) {
        double[] values = numbers(column);
        DoubleSummaryStatistics own = Arrays.stream(values).summaryStatistics();
        DoubleSummaryStatistics reach = Arrays.stream(numbers(abscissa)).summaryStatistics();
        double direction = values.length < 2 ? 0 : values[1] - values[0];
        return own.getMin() < reach.getMax()
                && own.getMax() > reach.getMin()
                && IntStream.range(1, values.length).allMatch(i -> direction * (values[i] - values[i - 1]) > 0);
    }

    private static double[] numbers(Column column) {
        Cancellation.check();
        return column.sample().stream()
                .flatMapToDouble(cell -> Decimals.parse(cell).stream())
                .toArray();
    }

    private static boolean isAbscissa(Column column) {
        return column.headings().stream().anyMatch(AxisLabels::isAbscissa);
    }

    private static boolean isOrdinate(Column column) {
        return column.headings().stream()
                .map(Quantity::ofLabel)
                .anyMatch(quantity -> quantity == Quantity.ABSORBANCE || quantity == Quantity.TRANSMITTANCE);
    }

    private static List<Column> first(Stream<Column> named, Stream<Column> otherwise) {
        return Stream.concat(named, otherwise).limit(1).toList();
    }
}
