package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;

/** What the letagrop page says, against a calculation that shares no code with it. */
class LetagropClaimsTest {
    private static final TestSite SITE = TestSite.shared();
    private static final Pattern SENTENCE = Pattern.compile(
            "The fit (converged in|had not converged after) (\\d+) shots?\\. It keeps (.*?)(?:, and throws out (.*))?\\.");

    private record Complex(int p, int q, double logBeta) {
        String name() {
            return "(" + p + "," + q + ")";
        }
    }

    private record Point(double total, double logA, double z) {}

    @Test
    void whatTheSentenceCallsConvergedKeptAndThrownOutIsSo() {
        var random = new Random(1964);
        int converged = 0;
        int thrownOut = 0;
        for (int round = 0; round < 40; round++) {
            var truth =
                    List.of(new Complex(1, 1, 4 + random.nextDouble()), new Complex(2, 2, 10 + random.nextDouble()));
            var data = titrations(truth, round % 2 * 0.02, random);
            var guesses = Stream.concat(truth.stream(), Stream.of(new Complex(2, 1, 5.5)))
                    .map(each -> new Complex(each.p(), each.q(), each.logBeta() + random.nextDouble() - 0.5))
                    .toList();
            var inputs = inputs(data, guesses);
            var result = SITE.run("letagrop", inputs).json().path("result");
            var said = SENTENCE.matcher(SITE.postForm("/lessons/letagrop", inputs, "HX-Request", "true")
                    .html()
                    .select(".sentence")
                    .text());

            assertThat(said.matches()).as("round %d", round).isTrue();
            assertThat(Integer.parseInt(said.group(2)))
                    .isEqualTo(result.path("shots").size());
            if (said.group(1).equals("converged in")) {
                converged++;
                thrownOut += said.group(4) == null ? 0 : 1;
                assertLeastSquares(data, guesses, result, said.toMatchResult());
            }
        }
        assertThat(converged).isGreaterThan(30);
        assertThat(thrownOut).isBetween(5, 35);
    }

    @Test
    void eachFieldThatATapeOverridesGetsANote() {
        var all = Map.of(
                "preset",
                "nickel-1964",
                "species",
                "2 2 -14.5",
                "offsets",
                "true",
                "candidates",
                "3 3 -21",
                "threshold",
                "2");

        assertThat(notes(all))
                .contains("under Species", "offsets switch", "candidates were not used", "threshold was not used");
        assertThat(notes(Map.of("preset", "nickel-1964"))).doesNotContain("tape");
        assertThat(notes(Map.of("preset", "wrong-model", "script", "3 1 1 0.1 5")))
                .doesNotContain("tape");
        assertThat(notes(Map.of("preset", "wrong-model", "script", "6 1 0 1 2 1 0.1 7 0.01 1")))
                .contains("under Data");
    }

    @Test
    void theCurvesOfADilutedTitrationFollowItsTotal() {
        var truth = List.of(new Complex(2, 2, 10.5));
        var page = SITE.postForm(
                        "/lessons/letagrop",
                        inputs(titrations(truth, 0.02, new Random(1)), truth),
                        "HX-Request",
                        "true")
                .html();

        var shares = SITE.get(page.select("a[download][href*=shares]").attr("href"))
                .body()
                .lines()
                .toList();

        assertThat(shares).hasSize(1 + 2 * 41);
        assertThat(Double.parseDouble(shares.get(41).split(",", -1)[0])).isCloseTo(0.1 / 1.38, within(1e-9));
    }

    /** No nudge to a kept constant lowers U, and nor does a trace of a species that was thrown out. */
    private static void assertLeastSquares(List<Point> data, List<Complex> listed, JsonNode result, MatchResult said) {
        var kept = new ArrayList<Complex>();
        for (JsonNode found : result.path("species")) {
            var complex = new Complex(
                    found.path("p").asInt(),
                    found.path("q").asInt(),
                    found.path("logBeta").asDouble());
            boolean out = found.path("thrownOut").asBoolean();
            assertThat(said.group(out ? 4 : 3)).contains(complex.name());
            if (!out) {
                kept.add(complex);
            }
        }
        double least = sumOfSquares(data, kept);
        assertThat(result.path("u").asDouble()).isCloseTo(least, within(1e-8 * least));
        for (Complex complex : listed) {
            var others = kept.stream()
                    .filter(each -> !each.name().equals(complex.name()))
                    .toList();
            var own = kept.stream().filter(each -> !others.contains(each)).findAny();
            for (double nudge : new double[] {-1e-2, -1e-4, 1e-4, 1e-2}) {
                double logBeta = own.map(each -> each.logBeta() + nudge).orElse(complex.logBeta() - 2 + 100 * nudge);
                var changed = Stream.concat(others.stream(), Stream.of(new Complex(complex.p(), complex.q(), logBeta)))
                        .toList();
                assertThat(sumOfSquares(data, changed))
                        .as("%s in %s", complex, kept)
                        .isGreaterThan(least * (1 - 1e-6));
            }
        }
    }

    private static List<Point> titrations(List<Complex> truth, double dilution, Random random) {
        var points = new ArrayList<Point>();
        for (double first : new double[] {0.1, 0.004}) {
            for (int i = 0; i < 20; i++) {
                double total = first / (1 + dilution * i);
                double logA = -6.5 + 0.17 * i;
                points.add(new Point(total, logA, z(truth, total, logA) + 0.003 * random.nextGaussian()));
            }
        }
        return points;
    }

    private static double sumOfSquares(List<Point> data, List<Complex> model) {
        return data.stream()
                .mapToDouble(point -> StrictMath.pow(z(model, point.total(), point.logA()) - point.z(), 2))
                .sum();
    }

    /** The mass balance is solved by halving. */
    private static double z(List<Complex> model, double total, double logA) {
        double low = 0;
        double high = total;
        for (int i = 0; i < 70; i++) {
            double free = (low + high) / 2;
            if (free + bound(model, Complex::q, logA, free) > total) {
                high = free;
            } else {
                low = free;
            }
        }
        return bound(model, Complex::p, logA, low) / total;
    }

    private static double bound(List<Complex> model, ToIntFunction<Complex> count, double logA, double free) {
        double sum = 0;
        for (Complex each : model) {
            sum += count.applyAsInt(each)
                    * StrictMath.pow(10, each.logBeta() + each.p() * logA)
                    * StrictMath.pow(free, each.q());
        }
        return sum;
    }

    private static Map<String, String> inputs(List<Point> data, List<Complex> species) {
        return Map.of(
                "preset", "glycine",
                "data",
                        data.stream()
                                .map(point -> point.total() + " " + point.logA() + " " + point.z())
                                .collect(Collectors.joining("\n")),
                "species",
                        species.stream()
                                .map(each -> each.p() + " " + each.q() + " " + each.logBeta())
                                .collect(Collectors.joining("\n")));
    }

    private static String notes(Map<String, String> inputs) {
        var reply = SITE.run("letagrop", inputs);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return reply.json().path("notes").toString();
    }
}
