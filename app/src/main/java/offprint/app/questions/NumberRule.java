package offprint.app.questions;

import java.math.BigDecimal;
import java.util.List;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.questions.script.Values;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A number, which is whole or has a tolerance.
 *
 * @param within how far out it may be, or 0
 * @param percent the same as a share of the right value, or 0
 */
record NumberRule(double within, double percent, String unit) implements Rule {
    /** So that an answer on the very edge of the tolerance is not lost to rounding. */
    private static final double SLACK = 1 + 1e-9;

    private static final int LONGEST = 200;
    private static final int MOST_DIGITS = 17;

    @Override
    public Asking asking(String prompt) {
        String tolerance = percent > 0 ? Numbers.brief(percent) + "% of its value" : Numbers.brief(within);
        String rule = isWhole()
                ? "Give a whole number."
                : "Give a number" + (unit.isEmpty() ? "" : " in " + unit) + ", to within " + tolerance + ".";
        return new Asking(prompt, Asking.Type.NUMBER, List.of(), rule, unit);
    }

    @Override
    public boolean matches(List<String> answers, Object value) {
        return Math.abs(read(answers) - number(value)) <= SLACK * tolerance(value);
    }

    @Override
    public void requireFineEnough(List<String> answers, Object key) {
        String text = text(answers);
        if (!isWhole() && Decimals.isNumber(text) && read(answers) != 0) {
            double lastPlace = new BigDecimal(Decimals.ascii(text)).ulp().doubleValue();
            if (Math.abs(read(answers) - number(key)) <= SLACK * lastPlace / 2) {
                throw Variant.unreadable(Words.quote(text) + " has too few digits to be marked. "
                        + asking("").rule());
            }
        }
    }

    @Override
    public boolean admits(Object value) {
        double number = number(value);
        return Math.abs(number) <= Decimals.LARGEST && (isWhole() ? number == Math.rint(number) : tolerance(value) > 0);
    }

    @Override
    public boolean separates(Object one, Object other) {
        return Math.abs(number(one) - number(other)) > SLACK * (tolerance(one) + tolerance(other));
    }

    /** The fewest digits that are well inside the tolerance. */
    @Override
    public String write(Object value) {
        double number = number(value);
        int digits = 1;
        while (digits < MOST_DIGITS && Math.abs(Numbers.rounded(number, digits) - number) > tolerance(value) / 5) {
            digits++;
        }
        return isWhole() ? Values.typed(value) : Numbers.typed(Numbers.rounded(number, digits));
    }

    double read(List<String> answers) {
        String text = text(answers);
        try {
            double number = isWhole() ? Decimals.count(text).orElseGet(() -> Decimals.one(text)) : Decimals.one(text);
            if (isWhole() && number != Math.rint(number)) {
                throw Variant.unreadable(Words.quote(text) + " is not a whole number, and the answer is one.");
            }
            return number;
        } catch (InputException refused) {
            throw Variant.unreadable(refused.advice());
        }
    }

    /** Without the unit, which a student may well type. */
    private String text(List<String> answers) {
        String text = Line.trim(Variant.only(answers));
        if (text.length() > LONGEST) {
            throw Variant.unreadable("This is too long to be one number.");
        }
        return text.endsWith(unit) ? Line.trim(text.substring(0, text.length() - unit.length())) : text;
    }

    private boolean isWhole() {
        return within == 0 && percent == 0;
    }

    private double tolerance(Object value) {
        return percent > 0 ? Math.abs(number(value)) * percent / 100 : within;
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }
}
