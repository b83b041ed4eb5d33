package offprint.app.lessons.approximate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Graeffe;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.During;
import offprint.app.wording.Numbers;

/**
 * The steps of root-squaring. Each whole step is one row, and in a small polynomial the first few rows are worked out one
 * coefficient at a time.
 */
record GraeffeStory(Graeffe table) {
    private static final int MOST_ROWS_WORKED = 3;
    private static final int HIGHEST_DEGREE_WORKED = 5;
    private static final MathContext SHOWN = new MathContext(3);
    private static final BigDecimal LONGEST_IN_FULL = BigDecimal.valueOf(999_999);

    /** A coefficient in full if it is short, and otherwise to three digits. */
    static String write(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        if (plain.precision() <= 6 && plain.scale() <= 5 && plain.abs().compareTo(LONGEST_IN_FULL) <= 0) {
            return Numbers.exact(plain);
        }
        BigDecimal rounded = value.round(SHOWN);
        int power = rounded.precision() - rounded.scale() - 1;
        return Math.abs(power) < 3
                ? Numbers.exact(rounded)
                : Numbers.exact(rounded.scaleByPowerOfTen(-power)) + "×10" + Numbers.raised(power);
    }

    /** Ten to a power, which may be far too large for a double, to three digits. */
    static String writePower(double power) {
        return write(BigDecimal.valueOf(Math.pow(10, power % 1))
                .scaleByPowerOfTen((int) power)
                .round(SHOWN));
    }

    /** Whether row m has a phase for each coefficient after the first. */
    boolean isWorked(int m) {
        return m >= 1 && m <= MOST_ROWS_WORKED && table.degree() <= HIGHEST_DEGREE_WORKED;
    }

    /** The position of the player at which row m is complete. */
    int positionOf(int m) {
        return m + 1 + (isWorked(1) ? Math.min(m, MOST_ROWS_WORKED) * table.degree() : 0);
    }

    /** The position at which coefficient k of row m appears. */
    int positionOf(int m, int k) {
        return isWorked(m) ? positionOf(m - 1) + Math.max(k, 1) : positionOf(m);
    }

    /** The positions at which row m is the last that is complete. */
    During whileLatest(int m) {
        return m == table.squarings() ? During.onward(positionOf(m)) : new During(positionOf(m), positionOf(m + 1) - 1);
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of(
                        "The polynomial as given. The ratios of its coefficients are only rough guesses at the sizes of the roots.")
                .in("first-row")
                .soFar(estimates(0)));
        for (int m = 1; m <= table.squarings(); m++) {
            for (int k = 1; isWorked(m) && k <= table.degree(); k++) {
                steps.add(working(m, k));
            }
            steps.add(squaring(m));
        }
        return steps;
    }

    private Step working(int m, int k) {
        List<BigDecimal> a = table.rows().get(m - 1);
        StringBuilder sum = new StringBuilder(factor(a.get(k)) + "²");
        for (int j = 1; j <= k && k + j < a.size(); j++) {
            sum.append(j % 2 == 0 ? " + " : " − ").append("2 × " + factor(a.get(k - j)) + " × " + factor(a.get(k + j)));
        }
        String result = write(table.rows().get(m).get(k));
        String rule = k == table.degree()
                ? "The last coefficient has no neighbour on its right, so it is only squared: "
                : "Square coefficient " + k + ", and correct it by its neighbours: ";
        return Step.phase(rule + sum + " gives " + result + ".")
                .in("square-roots")
                .with("k", k)
                .with("a.get(k)", write(a.get(k)))
                .with("sum", result)
                .soFar(estimates(m - 1));
    }

    private Step squaring(int m) {
        int parted = table.groups(m).size();
        String gaps = parted == 1 ? "No gap is certain yet." : "They fall into " + parted + " groups.";
        return Step.of("Squaring " + m + " has raised the roots to the power " + Numbers.whole(1L << m) + ". "
                        + (m < table.squarings() ? spread(m) : "") + gaps)
                .in(isWorked(m) || m == table.squarings() ? "find-gaps" : "square-roots")
                .with("m", m)
                .with("groups.size()", parted)
                .soFar(estimates(m));
    }

    /** How far apart row m puts the two largest raised roots: a sentence with a space after it, or nothing if it cannot tell. */
    private String spread(int m) {
        double power = table.degree() < 2 ? Double.NaN : 2 * table.digits(m, 1) - table.digits(m, 2);
        if (!(power > 0 && Double.isFinite(power))) {
            return "";
        }
        return "The two largest differ by a factor of about " + writePower(power) + ". ";
    }

    /** What row m makes of the sizes of the largest few roots. A coefficient of zero leaves no estimate. */
    private Headline[] estimates(int m) {
        return IntStream.rangeClosed(1, Math.min(4, table.degree()))
                .mapToObj(k -> {
                    double size = table.modulus(m, k - 1, k);
                    boolean known = size > 0 && Double.isFinite(size);
                    return Headline.text("Estimate of size " + k, known ? Numbers.significant(size, 4) : Numbers.NONE);
                })
                .toArray(Headline[]::new);
    }

    private static String factor(BigDecimal value) {
        String text = write(value);
        return value.signum() < 0 || text.contains("×") ? "(" + text + ")" : text;
    }
}
