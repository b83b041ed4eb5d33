package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Words;

/**
 * The lines of a JCAMP-DX XYDATA block, plain or compressed. In the compressed forms a letter stands for the sign and
 * first digit of a value (SQZ), of a difference from the last value (DIF), or of a count of repeats (DUP).
 */
final class Ordinates {
    private static final String SQUEEZED = "ihgfedcba@ABCDEFGHI";
    private static final String DIFFERENCES = "rqponmlkj%JKLMNOPQR";
    private static final String REPEATS = "STUVWXYZs";
    private static final int ZERO_AT = 9;

    /** E is also the squeezed digit 5, so it marks an exponent only when a sign follows. */
    private static final Pattern TOKEN =
            Pattern.compile("[\\s,;]*+(?:([+-]?[\\d.]++(?:[Ee][+-]\\d++)?)|([@%A-Za-s])([\\d.]*+)|\\?)");

    private final List<Sample> values = new ArrayList<>();
    private int failedCheck;
    private double last;
    private double difference;
    private boolean inDifferences;
    private boolean checking;

    private Ordinates() {}

    /** The samples have no x yet: the one that starts each line is only a guide, and is dropped. */
    static List<Sample> decode(List<Line> block, List<String> notes) {
        Ordinates ordinates = new Ordinates();
        block.forEach(ordinates::read);
        if (ordinates.failedCheck > 0) {
            notes.add("The check value on line " + ordinates.failedCheck
                    + " of the spectrum does not match the line before, so the file may be damaged.");
        }
        return ordinates.values;
    }

    private void read(Line line) {
        Cancellation.check();
        String text = line.text().replaceFirst("[,;]$", "");
        Matcher token = TOKEN.matcher(text);
        checking = inDifferences; // a line that ended in a difference is checked by the first value of the next
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt()) {
                throw line.refuse("Cannot read "
                        + Words.quote(text.substring(at).strip()) + " as JCAMP-DX data. Export the file again.");
            }
            if (at > 0) {
                take(token, line);
            }
        }
    }

    private void take(MatchResult token, Line line) {
        if (token.group(1) != null) {
            value(Decimals.one(token.group(1), line.number()), line);
            return;
        }
        String letter = token.group(2);
        if (letter == null) { // a question mark stands for a missing value
            value(Double.NaN, line);
        } else if (SQUEEZED.contains(letter)) {
            value(Decimals.one(SQUEEZED.indexOf(letter) - ZERO_AT + token.group(3), line.number()), line);
        } else if (values.isEmpty()) {
            throw line.refuse(
                    "The data start with a difference or a repeat, and no value comes before it. Export the file again.");
        } else if (DIFFERENCES.contains(letter)) {
            difference = Decimals.one(DIFFERENCES.indexOf(letter) - ZERO_AT + token.group(3), line.number());
            inDifferences = true;
            add(last + difference, line);
        } else {
            double times = Decimals.one(REPEATS.indexOf(letter) + 1 + token.group(3), line.number());
            for (int i = 1; i < times; i++) {
                add(inDifferences ? last + difference : last, line);
            }
        }
    }

    private void value(double value, Line line) {
        inDifferences = false;
        add(value, line);
    }

    private void add(double value, Line line) {
        if (!checking) {
            values.add(new Sample(0, value, line.number()));
            Samples.requireRoomFor(values.size(), line.number());
        } else if (failedCheck == 0 && Math.abs(value - last) > 1e-9 * Math.abs(last)) {
            failedCheck = line.number();
        }
        checking = false;
        last = value;
    }
}
