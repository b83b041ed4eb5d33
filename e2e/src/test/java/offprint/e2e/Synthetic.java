package offprint.e2e;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up inputs of any size, the same every time. */
final class Synthetic {
    private Synthetic() {}

    static Map<String, String> fit(int points, String setting, String value) {
        return Map.of(
                "spectrum",
                spectrum(points, 1),
                "bands",
                bands(bandsFor(points), points),
                "target",
                "0",
                setting,
                value);
    }

    static int bandsFor(int points) {
        return points < 5000 ? 4 : 20;
    }

    static String bands(int count, int span) {
        return lines(count, i -> "0.3 " + (1000 + span * (i + 0.52) / count) + " " + span / 6.0 / count);
    }

    static String spectrum(int points, int seed) {
        var noise = new Random(seed);
        double apart = (double) points / bandsFor(points);
        return "wavenumber,absorbance\n"
                + lines(
                        points,
                        i -> String.format(
                                Locale.ROOT,
                                "%d,%.5f",
                                1000 + i,
                                0.4 / (1 + Math.pow((i % apart / apart - 0.5) * 12, 2))
                                        + 0.01
                                        + 0.001 * noise.nextGaussian()));
    }

    static String titration(int points) {
        return lines(points, i -> {
            int each = points / 25;
            double a = Math.pow(10, 4 + 3.0 * (i % each) / each);
            double z = (2e-6 * a + 2e-11 * a * a) / (1 + 2e-6 * a + 1e-11 * a * a);
            return String.format(
                    Locale.ROOT,
                    "%.3f,%.4f,%.4f",
                    0.001 * (1 + (i - i % each) / (double) each),
                    Math.log10(a),
                    z + scatter(i, 9) / 2000.0);
        });
    }

    /** Volume against pH, for 50 mL of an acid at 0.02 mol/L and a base at 0.2. */
    static String readings(int points, double... pKa) {
        return lines(points, i -> {
            double ph = pKa[0] - 0.5 + (12.3 - pKa[0]) * i / points;
            double form = 1;
            double forms = 1;
            double lost = 0;
            for (int j = 0; j < pKa.length; j++) {
                form *= Math.pow(10, ph - pKa[j]);
                forms += form;
                lost += (j + 1) * form;
            }
            double water = Math.pow(10, -ph) - Math.pow(10, ph - 14);
            double volume = 50 * (0.02 * lost / forms - water) / (0.2 + water);
            return String.format(Locale.ROOT, "%.2f,%.3f", volume, ph + (scatter(i, 21) - 10) / 1000.0);
        });
    }

    static String valley(int variables) {
        return joined(variables - 1, "+", i -> "100*(x" + (i + 1) + "-x" + i + "^2)^2+(1-x" + i + ")^2");
    }

    static String start(int variables) {
        return joined(variables, ", ", i -> "x" + i + "=-1.2");
    }

    static String ballots(int voters, int candidates) {
        var random = new Random(1);
        var names =
                IntStream.range(0, candidates).mapToObj(i -> "C" + i).collect(Collectors.toCollection(ArrayList::new));
        return lines(voters, voter -> {
            Collections.shuffle(names, random);
            return String.join(">", names);
        });
    }

    static String distances(int objects) {
        return lines(
                objects,
                row -> "P" + row + " " + joined(row, " ", column -> "" + (1 + scatter(200 * row + column, 9999))));
    }

    static String script(int commands) {
        int lists = commands / 10;
        return lines(commands, i -> i < lists ? "new L" + i : "link L" + i % lists + " L" + scatter(i, lists));
    }

    static String matrix(int order) {
        return lines(
                order,
                row -> joined(order, " ", column -> (1 + scatter(order * row + column, 999_999_999)) + "123456789"));
    }

    /** From 0 to one less than the bound, with no pattern. */
    static int scatter(int index, int bound) {
        return new SplittableRandom(index).nextInt(bound);
    }

    static String lines(int count, IntFunction<String> line) {
        return joined(count, "\n", line);
    }

    static String joined(int count, String between, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(between));
    }
}
