package offprint.app.input.approximate;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Polynomial;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.formula.FormulaException;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.FormulaReader;
import offprint.app.input.notation.NumberLists;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Reads a polynomial in one variable, from a list of its coefficients or as it is written. */
public final class PolynomialReader {
    private static final int HIGHEST_DEGREE = 20;
    private static final double LARGEST = 1e12;

    /** Multiplying out in doubles spoils the digits after these. */
    private static final int DIGITS = 14;

    /** A letter that stands alone, other than the e of an exponent. */
    private static final Pattern LETTER = Pattern.compile("(?<!\\p{L})(?![eE])\\p{L}(?!\\p{L})");

    private static final Pattern NAME = Pattern.compile("^\\s*+(?:y|\\p{L}\\(\\p{L}\\))\\s*+=(?!\\s*+0\\s*+$)");
    private static final Pattern EQUALS_ZERO = Pattern.compile("=\\s*+0\\s*+$");

    /** Where a formula must agree with its series. A higher power shows at the last. */
    private static final List<Double> TRIALS = List.of(-1.3125, 0.6875, 3.0625, 1024.0);

    private PolynomialReader() {}

    /** The coefficients, highest power first. */
    public static Reading<List<Double>> read(String text) {
        if (LETTER.matcher(text).find() && !isList(text)) {
            return written(text);
        }
        List<Double> values = NumberLists.read(text, 2, HIGHEST_DEGREE + 1, -LARGEST, LARGEST);
        if (values.get(0) == 0 || values.get(values.size() - 1) == 0) {
            throw new InputException(
                    "The first and last must not be 0. Drop a leading 0. A last 0 is a root at zero, so drop that too.");
        }
        return Reading.of(inRange(values), "degree " + (values.size() - 1));
    }

    private static boolean isList(String text) {
        try {
            return !Decimals.list(text).isEmpty();
        } catch (InputException notAList) {
            return false;
        }
    }

    private static Reading<List<Double>> written(String text) {
        String expression = oneSide(text);
        Formula formula = FormulaReader.read(expression).value();
        if (formula.variables().size() != 1) {
            throw new InputException(
                    "This has " + Words.count(formula.variables().size(), "variable")
                            + ". Write a polynomial in one, such as x^2-3x+2, or list its coefficients.");
        }
        List<Double> values = multipliedOut(formula);
        if (values.size() < 2) {
            throw new InputException("This is a constant, so it has no roots to find. Write one such as x^2-3x+2.");
        }
        if (values.get(values.size() - 1) == 0) {
            throw new InputException("This has no constant term, so 0 is a root. Divide by "
                    + formula.variables().get(0) + " to find the others.");
        }
        String listed = inRange(values).stream().map(Numbers::typed).collect(Collectors.joining(" "));
        boolean rounded = values.stream().anyMatch(value -> value != Numbers.rounded(value, DIGITS - 1));
        return new Reading<>(
                values,
                "degree " + (values.size() - 1) + ": " + Words.shorten(Numbers.minus(listed), 60),
                rounded
                        ? List.of("The coefficients were rounded to " + DIGITS
                                + " digits. That can split a repeated root, and move roots that are close.")
                        : List.of());
    }

    /** Drops a name such as p(x) =, and brings the right of an equation over to the left. */
    private static String oneSide(String text) {
        String bare = EQUALS_ZERO.matcher(NAME.matcher(text).replaceFirst("")).replaceFirst("");
        String[] sides = bare.split("=", -1);
        return sides.length == 2 ? sides[0] + "-(" + sides[1] + ")" : bare;
    }

    private static List<Double> multipliedOut(Formula formula) {
        Polynomial series;
        try {
            series = Polynomial.of(formula.series(HIGHEST_DEGREE));
        } catch (FormulaException hasACorner) {
            throw notAPolynomial();
        }
        if (!TRIALS.stream().allMatch(x -> agree(formula, series, x))) {
            throw notAPolynomial();
        }
        return IntStream.rangeClosed(0, HIGHEST_DEGREE)
                .mapToObj(k -> cleaned(series, HIGHEST_DEGREE - k))
                .dropWhile(value -> value == 0)
                .toList();
    }

    private static boolean agree(Formula formula, Polynomial series, double x) {
        double size = IntStream.rangeClosed(0, HIGHEST_DEGREE)
                .mapToDouble(k -> Math.abs(series.coefficient(k, 0) * StrictMath.pow(x, k)))
                .sum();
        return Double.isFinite(size) && Math.abs(formula.value(x) - series.value(x, 0)) <= 1e-11 * size;
    }

    /** A coefficient that is only what rounding left of terms that cancel is 0. */
    private static double cleaned(Polynomial series, int power) {
        double value = series.coefficient(power, 0);
        double beside =
                Math.min(Math.abs(series.coefficient(power - 1, 0)), Math.abs(series.coefficient(power + 1, 0)));
        return Math.abs(value) < Math.min(1 / LARGEST, 1e-13 * beside) ? 0 : Numbers.rounded(value, DIGITS);
    }

    private static List<Double> inRange(List<Double> values) {
        if (values.stream().anyMatch(value -> value != 0 && Math.abs(value) < 1 / LARGEST)) {
            throw new InputException("A coefficient is too small. Use 0, or a size of at least 1e-12.");
        }
        if (values.stream().anyMatch(value -> Math.abs(value) > LARGEST)) {
            throw new InputException("A coefficient is too large. Divide through, so that none is over 1e12.");
        }
        return values;
    }

    private static InputException notAPolynomial() {
        return new InputException(
                "This is not a polynomial of degree 20 or less. Use only sums, products and whole powers, as in (x-1)^2(x+2).");
    }
}
