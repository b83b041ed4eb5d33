package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the minimisers say of the place where they end. */
class VerdictsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fletcher-powell | cos(x)                                  | x=0           | maximum
            fletcher-powell | -x^4-y^4                                | x=0, y=0      | maximum
            fletcher-powell | (4-2.1*x^2+x^4/3)*x^2+x*y+(-4+4*y^2)*y^2 | x=0, y=0     | saddle
            fletcher-powell | x^3                                     | x=0           | saddle
            fletcher-powell | x*y*z                                   | x=0, y=0, z=0 | saddle
            fletcher-powell | (x+y)^2-(x-y)^4                         | x=0, y=0      | saddle
            fletcher-powell | (y-x^2)*(y-2x^2)                        | x=0, y=0      | saddle
            fletcher-powell | (x^2+y^2-1)^2                           | x=2, y=1      | minimum
            fletcher-powell | 1+exp(-x)                               | x=0           | steep
            direct-search   | 1/x                                     | x=-1          | steep
            direct-search   | ln(abs(x-1/3))                          | x=1           | steep
            direct-search   | abs(x-y)+0.1*abs(x+y-4)                 | x=0, y=0      | steep
            direct-search   | 100*abs(y-x^2)+abs(1-x)                 | x=-1.2, y=1   | steep
            direct-search   | 100*(y-x^2)^2+(1-x)^2                   | x=-1.2, y=1   | minimum
            direct-search   | sqrt(abs(x-1/3))                        | x=1           | minimum
            direct-search   | max(1.5-x, 3*x-4.5)                     | x=0.3         | minimum
            direct-search   | 100*sqrt(abs(y-0.01x^2))+0.01*abs(x+10) | x=-7, y=1     | unclear
            direct-search   | x^2+exp(-y)                             | x=1, y=0      | unclear
            direct-search   | 3+0*x                                   | x=1           | unclear
            davidon         | x^2+2*y^2                               | x=1, y=1      | minimum
            davidon         | x^8                                     | x=1.3         | minimum
            """)
    void aKnownPlaceGetsItsVerdict(String slug, String function, String start, String verdict) {
        assertThat(Said.by(slug, "function", function, "start", start).text("/verdict"))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fletcher-powell | cos(x)  | x=0      | That is a maximum.
            fletcher-powell | cos(x)  | x=0      | Its stopping test passed.
            davidon         | x^2+y^2 | x=1, y=1 | It converged.
            davidon         | x^2+y^2 | x=1, y=1 | That is a minimum.
            direct-search   | 1/x     | x=-1     | the ground still falls.
            pit-mapping     | x^2+y^2 | x=1, y=1 | That is a minimum.
            minimiser-race  | x*y     | x=0, y=0 | ties for first
            minimiser-race  | x*y     | x=0, y=0 | its best point is a saddle
            """)
    void theSentenceHasTheVerdict(String slug, String function, String start, String words) {
        assertThat(Said.by(slug, "function", function, "start", start).sentence())
                .contains(words);
    }

    @Test
    void aRaceSaysThatItsWinnerLaterStalls() {
        var said = Said.by("minimiser-race", "function", "1e9+100*(y-x^2)^2+(1-x)^2");

        assertThat(said.text("/winner")).isEqualTo("fletcher-powell");
        assertThat(said.text("/runs/1/outcome")).isEqualTo("stalled");
        assertThat(said.sentence()).contains("It later stalls, and its best point is a minimum.");
    }

    @Test
    void aCornerHasNoSlopeAndASmoothMinimumHasOne() {
        assertThat(Said.by("direct-search", "function", "max(1.5-x, 3*x-4.5)", "start", "x=0.3")
                        .headline("Slope there")
                        .value())
                .isEqualTo("none");
        assertThat(Said.by("direct-search").headline("Slope there").number()).isBetween(0.0, 1e-3);
    }

    /** A sum of signed squares of independent linear forms is a minimum, a maximum or a saddle as its signs say. */
    @Test
    void aLevelPointIsJudgedByItsCurvaturesAtAnyScale() {
        var random = new Random(251);
        for (int round = 0; round < 150; round++) {
            int size = random.nextInt(1, 11);
            int falling = List.of(0, size, random.nextInt(size + 1)).get(round % 3);
            int[] centre = random.ints(size, -9, 10).toArray();
            var function = "1e" + random.nextInt(-20, 20) + "*(" + squares(random, centre, falling) + ")";
            var start = Said.joined(IntStream.range(0, size).mapToObj(i -> name(i) + "=" + centre[i]), ", ");

            assertThat(Said.by("fletcher-powell", "function", function, "start", start)
                            .text("/verdict"))
                    .as(function)
                    .isEqualTo(falling == 0 ? "minimum" : falling == size ? "maximum" : "saddle");
        }
    }

    /** These have one minimum and no other level place, so the verdict must follow the distance from it. */
    @Test
    void everyRunnerInABowlIsJudgedByHowCloseItCame() {
        var random = new Random(178);
        var verdicts = new ArrayList<String>();
        for (int round = 0; round < 80; round++) {
            int[] centre = random.ints(random.nextInt(1, 6), -9, 10).toArray();
            var bowl = squares(random, centre, 0);
            var function = "1e" + random.nextInt(-8, 8) + "*("
                    + (round % 2 == 0 ? bowl : bowl.replace("*(", "*abs(").replace("^2", "")) + ")";
            var start = Said.joined(
                    IntStream.range(0, centre.length).mapToObj(i -> name(i) + "=" + random.nextDouble(10, 20)), ", ");
            var said = Said.by(
                    "minimiser-race", "function", function, "start", start, "max-evaluations", 20 << random.nextInt(8));
            for (int run = 0; run < 3; run++) {
                var point = said.numbers("/runs/" + run + "/point");
                double distance = IntStream.range(0, centre.length)
                        .mapToDouble(i -> Math.abs(point.get(i) - centre[i]))
                        .max()
                        .orElseThrow();
                verdicts.add(said.text("/runs/" + run + "/verdict"));
                assertThat(verdicts.get(verdicts.size() - 1))
                        .as("%s at %s", function, point)
                        .isIn(
                                distance < 1e-5
                                        ? List.of("minimum")
                                        : distance > 0.02 ? List.of("steep") : List.of("minimum", "steep"));
            }
        }
        assertThat(verdicts).contains("minimum", "steep");
    }

    /** The forms are triangular, and so independent. The first few of them are subtracted. */
    private static String squares(Random random, int[] centre, int falling) {
        var text = new StringBuilder();
        for (int i = 0; i < centre.length; i++) {
            text.append(i < falling ? "-" : "+").append(random.nextInt(1, 100)).append("*(");
            for (int j = 0; j <= i; j++) {
                text.append(j == i ? "+1" : "+" + random.nextInt(4) / 4.0)
                        .append(" * (")
                        .append(name(j))
                        .append("-(")
                        .append(centre[j])
                        .append("))");
            }
            text.append(")^2");
        }
        return text.toString();
    }

    private static String name(int variable) {
        return "abcdfghkmn".substring(variable, variable + 1);
    }
}
