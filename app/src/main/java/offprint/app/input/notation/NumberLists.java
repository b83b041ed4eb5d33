package offprint.app.input.notation;

import java.util.List;
import offprint.app.input.InputException;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A list of numbers whose length and values have limits. */
public final class NumberLists {
    private NumberLists() {}

    public static List<Double> read(String text, int fewest, int most, double min, double max) {
        List<Double> values = Decimals.list(text);
        if (values.size() < fewest || values.size() > most) {
            throw new InputException("This has " + Words.count(values.size(), "number") + ". Give "
                    + Numbers.whole(fewest) + " to " + Numbers.whole(most) + ", with spaces between them.");
        }
        for (double value : values) {
            if (value < min || value > max) {
                throw new InputException(Numbers.brief(value) + " is out of range. Use numbers from "
                        + Numbers.brief(min) + " to " + Numbers.brief(max) + ".");
            }
        }
        return values;
    }
}
