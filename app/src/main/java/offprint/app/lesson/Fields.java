package offprint.app.lesson;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.NumberLists;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The starting point for each kind of field. */
public final class Fields {
    private static final int LONGEST_CHOICE = 100;

    private Fields() {}

    public static <T> Field.Builder<T> text(String name, String label, Field.Parser<T> parser) {
        return new Field.Builder<>(name, label, new Control.Text(), parser);
    }

    public static <T> Field.Builder<T> formula(String name, String label, Field.Parser<T> parser) {
        return new Field.Builder<>(name, label, new Control.Formula(), parser)
                .limit(Numbers.whole(Formula.LONGEST) + " characters");
    }

    public static Field.Builder<Double> positive(String name, String label) {
        return Fields.<Double>number(name, label, (text, others) -> Reading.of(aboveZero(Decimals.one(text))))
                .limit("above 0");
    }

    public static double aboveZero(double value) {
        if (value <= 0) {
            throw new InputException(Numbers.brief(value) + " is too small. Use a number above 0.");
        }
        return value;
    }

    public static <T> Field.Builder<T> data(String name, String label, int rows, Field.Parser<T> parser) {
        return new Field.Builder<>(name, label, new Control.Data(rows), parser);
    }

    /** Several lines that may be a table. The form follows it with a field that chooses its columns. */
    public static <T> Field.Builder<T> table(String name, String label, int rows, Field.TableParser<T> parser) {
        return new Field.Builder<>(
                name,
                label,
                new Control.Data(rows, true),
                (text, others) -> parser.read(text, others.columnsOf(name), others));
    }

    /** A number with rules of its own, such as one that may be blank. */
    public static <T> Field.Builder<T> number(String name, String label, Field.Parser<T> parser) {
        return new Field.Builder<>(name, label, new Control.Numeric(false, null), parser);
    }

    /** A whole number with rules of its own. */
    public static <T> Field.Builder<T> whole(String name, String label, Field.Parser<T> parser) {
        return new Field.Builder<>(name, label, new Control.Numeric(true, null), parser);
    }

    public static Field.Builder<Double> number(String name, String label, double min, double max) {
        String range = Numbers.brief(min) + " to " + Numbers.brief(max);
        return Fields.<Double>number(name, label, (text, others) -> {
                    double value = Decimals.one(text);
                    if (value < min || value > max) {
                        throw new InputException("This is out of range. Use a number from " + range + ".");
                    }
                    return Reading.of(value);
                })
                .limit(range);
    }

    public static Field.Builder<Integer> whole(String name, String label, int min, int max) {
        return Fields.<Integer>whole(name, label, (text, others) -> Reading.of(wholeNumber(text, min, max)))
                .limit(range(min, max));
    }

    /** A list of numbers, all in one range. */
    public static Field.Builder<List<Double>> numbers(
            String name, String label, int fewest, int most, double min, double max) {
        return Fields.<List<Double>>text(
                        name, label, (text, others) -> Reading.of(numberList(text, fewest, most, min, max)))
                .limit(range(fewest, most) + " numbers, from " + Numbers.brief(min) + " to " + Numbers.brief(max));
    }

    public static List<Double> numberList(String text, int fewest, int most, double min, double max) {
        return NumberLists.read(text, fewest, most, min, max);
    }

    /** For a parser whose limits depend on other fields. */
    public static int wholeNumber(String text, int min, int max) {
        return (int) longNumber(text, min, max);
    }

    /** For limits up to 2⁵³. */
    public static long longNumber(String text, long min, long max) {
        double value = Decimals.count(text).orElse(Double.NaN);
        if (!(value >= min && value <= max && value == Math.rint(value))) {
            throw new InputException("Use a whole number from " + range(min, max) + ".");
        }
        return (long) value;
    }

    /** The words are the names of the constants. So are the labels, unless there is one for each constant. */
    public static <E extends Enum<E>> Field.Builder<E> choice(
            String name, String label, Class<E> type, String... labels) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(Words::key).toList();
        List<Control.Option> options = IntStream.range(0, words.size())
                .mapToObj(i -> new Control.Option(
                        words.get(i), labels.length > 0 ? labels[i] : Words.capitalise(words.get(i))))
                .toList();
        return new Field.Builder<>(
                name,
                label,
                new Control.Choice(options),
                (text, others) -> Reading.of(constants.get(oneOf(words, text))));
    }

    /** Off unless it is given another default. */
    public static Field.Builder<Boolean> toggle(String name, String label) {
        Field.Parser<Boolean> parser = (text, others) -> Reading.of(oneOf(List.of("true", "false"), text) == 0);
        return new Field.Builder<>(name, label, new Control.Switch(), parser).byDefault("false");
    }

    private static int oneOf(List<String> words, String text) {
        int position =
                words.indexOf(Words.shorten(Line.trim(text), LONGEST_CHOICE).toLowerCase(Locale.ROOT));
        if (position < 0) {
            throw new InputException(
                    Words.quote(text) + " is not a choice here. Use " + Words.alternatives(words) + ".");
        }
        return position;
    }

    private static String range(long min, long max) {
        return Numbers.whole(min) + " to " + Numbers.whole(max);
    }
}
