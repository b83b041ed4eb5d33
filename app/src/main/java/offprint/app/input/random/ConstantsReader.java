package offprint.app.input.random;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.ListNotation;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The constants of a congruential generator, with every digit kept. */
public final class ConstantsReader {
    public static final BigInteger LARGEST = BigInteger.ONE.shiftLeft(64);

    private static final int MOST_FACTORS = 8;
    private static final Pattern HEXADECIMAL = Pattern.compile("(?i)0x([0-9a-f]{1,17})u?l{0,2}");

    private ConstantsReader() {}

    /** In decimal, as arithmetic such as 2^31-1, or in hexadecimal as programs write it. */
    public static BigInteger whole(String text, long least, BigInteger most) {
        Matcher hexadecimal = HEXADECIMAL.matcher(Line.trim(text));
        Optional<BigInteger> read = hexadecimal.matches()
                ? Optional.of(new BigInteger(hexadecimal.group(1), 16))
                : Decimals.exactCount(text);
        return read.filter(value -> value.compareTo(BigInteger.valueOf(least)) >= 0 && value.compareTo(most) <= 0)
                .orElseThrow(() -> new InputException("Use a whole number from " + least + " to "
                        + (most.equals(LARGEST) ? "2⁶⁴" : Numbers.whole(most)) + "."));
    }

    /** The multiplier, as one number or several to apply in turn. A mend rewrites the field of this name. */
    public static Reading<List<BigInteger>> factors(String text, BigInteger modulus, String field) {
        String list = Line.trim(ListNotation.plain(text));
        if (list.equals(Line.trim(text))) {
            requireClearCommas(list, field);
        }
        List<String> words = ListNotation.items(text);
        if (words.isEmpty() || words.size() > MOST_FACTORS) {
            throw new InputException("Give 1 to " + MOST_FACTORS + " whole numbers, such as 125 or 25 25 5.");
        }
        List<BigInteger> factors =
                words.stream().map(word -> whole(word, 1, LARGEST)).toList();
        for (BigInteger factor : factors) {
            BigInteger shared = factor.gcd(modulus);
            if (!shared.equals(BigInteger.ONE)) {
                throw new InputException(factor + " and the modulus are both multiples of " + shared
                        + ", so the sequence would never return to its start. Change one of them.");
            }
        }
        return Reading.of(factors).noting(spacesNote(text));
    }

    private static void requireClearCommas(String list, String field) {
        if (Arrays.stream(list.split("[\\s;]++")).anyMatch(word -> word.contains(",") && Decimals.hasThousands(word))) {
            throw new InputException(
                            "A comma here could mark thousands or separate factors. Put nothing between thousands, and spaces between factors.")
                    .offering(
                            new Mend("It marks thousands", field, list.replaceAll(",(?=\\d{3})", "")),
                            new Mend("It separates factors", field, list.replace(',', ' ')));
        }
    }

    private static List<String> spacesNote(String text) {
        String list = Line.trim(text);
        return list.contains(" ") && Decimals.hasThousands(list)
                ? List.of("The multiplier " + Words.quote(list)
                        + " was read as separate factors. If it is one number, take out the spaces.")
                : List.of();
    }
}
