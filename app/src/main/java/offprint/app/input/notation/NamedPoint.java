package offprint.app.input.notation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A value for each of some variables, typed as {@code x=-1.2, y=1}. */
public record NamedPoint(List<String> names, List<Double> values) {
    private static final int DIGITS = 5;

    public static NamedPoint parse(String text, int fewest, int most) {
        Map<String, Double> point = new LinkedHashMap<>();
        String tight = Line.trim(text)
                .replaceAll("\\s++", " ")
                .replaceAll(" ?= ?", "=")
                .replaceAll("^\\((.*)\\)$", "$1");
        for (String part : Line.items(tight)) {
            String[] sides = part.split("=", -1);
            if (sides.length != 2) {
                throw new InputException(
                        Words.quote(part) + " is not a name with a value. Write them like x=-1.2, y=1.");
            }
            if (point.put(name(sides[0]), Decimals.one(sides[1])) != null) {
                throw new InputException(Words.quote(sides[0]) + " is given twice. Remove one.");
            }
        }
        if (point.size() < fewest || point.size() > most) {
            throw new InputException("This has " + Words.count(point.size(), "variable") + ". Give "
                    + (fewest == most ? "" : fewest + " to ") + most + ", like x=-1.2, y=1.");
        }
        return new NamedPoint(List.copyOf(point.keySet()), List.copyOf(point.values()));
    }

    /** The plain spelling of a variable's name. */
    public static String name(String text) {
        return Formula.variableName(text)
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
