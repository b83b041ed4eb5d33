package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.Use;

/** Which columns of a table hold a spectrum. */
final class Axes implements TableKind {
    static final Use X = Use.one("x", "wavenumber");
    static final Use Y = Use.one("y", "ordinate");

    private static final Pattern ABSCISSA =
            Pattern.compile("(?i)wave ?_?(number|no|length)|wellenzahl|nombre d.onde|cm\\^?[-−⁻]|1/cm|^x$");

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
        List<Column> x = named(
                numbers,
                cell -> ABSCISSA.matcher(cell).find()
                        || Wavelength.namedIn(cell).isPresent(),
                numbers);
        numbers.removeAll(x);
        // An empty column that is named for the ordinate is a fault, and its neighbour must not stand in for it.
        List<Column> others = layout.columns(column -> !x.contains(column) && !column.holdsWords());
        return Map.of(X, x, Y, named(others, Units::isNamedIn, numbers));
    }

    private static List<Column> named(List<Column> columns, Predicate<String> test, List<Column> otherwise) {
        return Stream.concat(
                        columns.stream()
                                .filter(column -> column.headings().stream().anyMatch(test)),
                        otherwise.stream())
                .limit(1)
                .toList();
    }
}
