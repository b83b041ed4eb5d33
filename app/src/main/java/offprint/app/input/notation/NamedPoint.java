package offprint.app.input.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A value for each of some variables, typed as {@code x=-1.2, y=1} or as a list with no names. */
public record NamedPoint(List<String> names, List<Double> values) {
    private static final int DIGITS = 5;
    private static final List<String> USUAL_NAMES = List.of("x", "y", "z");
    private static final Pattern EQUALS = Pattern.compile(" ?(?:->|→|:?=|:) ?");
    private static final Pattern NAMES_THEN_VALUES = Pattern.compile("([(\\[{]?\\p{L}[^=,]*+,[^=]++)=([^=]++)");

    /** Values with no names are those of x, y and z. */
    public static NamedPoint parse(String text, int fewest, int most) {
        return parse(text, fewest, most, () -> USUAL_NAMES.subList(0, Math.min(most, USUAL_NAMES.size())))
                .value();
    }

    /** Values with no names go to the variables supplied, in their order, with a note. */
    public static Reading<NamedPoint> parse(String text, int fewest, int most, Supplier<List<String>> variables) {
        String tight = EQUALS.matcher(Line.trim(ListNotation.plain(text)).replaceAll("\\s++", " "))
                .replaceAll("=");
        boolean unnamed = !tight.contains("=") && !tight.isEmpty();
        NamedPoint point = unnamed ? paired(Decimals.list(text), variables.get()) : named(tight);
        if (point.names.size() < fewest || point.names.size() > most) {
            throw new InputException("This has " + Words.count(point.names.size(), "variable") + ". Give "
                    + (fewest == most ? "" : fewest + " to ") + most + ", like x=-1.2, y=1.");
        }
        return Reading.of(point)
                .noting(
                        unnamed && point.names.size() > 1
                                ? List.of("The values have no names, so they were read as " + point.inWords() + ".")
                                : List.of());
    }

    private static NamedPoint named(String text) {
        Matcher lists = NAMES_THEN_VALUES.matcher(text);
        if (lists.matches()) {
            return paired(Decimals.list(lists.group(2)), names(lists.group(1)));
        }
        List<String> names = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (String part : ListNotation.split(text)) {
            String[] sides = part.split("=", -1);
            if (sides.length != 2) {
                throw new InputException(
                        Words.quote(part) + " is not a name with a value. Write them like x=-1.2, y=1.");
            }
            names.add(name(sides[0]));
            values.add(Decimals.one(sides[1]));
        }
        return paired(values, names);
    }

    private static NamedPoint paired(List<Double> values, List<String> names) {
        if (values.size() != names.size()) {
            throw new InputException("This has " + Words.count(values.size(), "value") + " for "
                    + (names.isEmpty() ? "no variables" : Words.shorten(Words.list(names), 100))
                    + ". Give one for each variable, or name them like x=-1.2, y=1.");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException(Words.quote(name) + " is given twice. Remove one.");
            }
        }
        return new NamedPoint(List.copyOf(names), List.copyOf(values));
    }

    /** The plain spellings of a list of variables' names. */
    public static List<String> names(String text) {
        return ListNotation.split(Line.trim(ListNotation.plain(text))).stream()
                .map(NamedPoint::name)
                .toList();
    }

    /** The place of a variable, however its subscript is written, or −1. */
    public int positionOf(String name) {
        return names.contains(name)
                ? names.indexOf(name)
                : names.stream().map(each -> each.replace("_", "")).toList().indexOf(name.replace("_", ""));
    }

    /** As a field would take it. */
    public String typed() {
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + "=" + Numbers.typed(values.get(i)))
                .collect(Collectors.joining(", "));
    }

    /** The plain spelling of a variable's name. */
    public static String name(String text) {
        return Formula.variableName(text.replaceAll("^['\"]|['\"]$", ""))
                .orElseThrow(() -> new InputException(
                        Words.quote(text) + " cannot be the name of a variable. Use one such as x or k1."));
    }

    public double[] array() {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** "x = 1 and y = 0.5". */
    public String inWords() {
        // A coordinate that is tiny beside another is mostly what the search left of a zero.
        double tiny = 1e-6 * values.stream().mapToDouble(Math::abs).max().orElse(0);
        return Words.list(IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + "\u00A0=\u00A0"
                        + Numbers.brief(values.get(i), Math.abs(values.get(i)) < tiny ? 2 : DIGITS))
                .toList());
    }
}
