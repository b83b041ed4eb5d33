package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generators that came after 1966: increments, long words, and the cube of triples. */
class GeneratorsTest {
    private static final String SLUG = "random-numbers";

    @ParameterizedTest
    @ValueSource(
            strings = {"18446744073709551616", "2^64", "2**64", "18,446,744,073,709,551,616", "0x10000000000000000"})
    void aWordOfSixtyFourBitsKeepsEveryDigit(String modulus) {
        var said = Said.by(
                SLUG,
                "multiplier",
                "6364136223846793005",
                "increment",
                "1442695040888963407",
                "modulus",
                modulus,
                "start",
                0);

        long y = 0;
        for (int i = 0; i < 10; i++) {
            y = 6364136223846793005L * y + 1442695040888963407L;
            assertThat(said.text("/exactValues/" + i)).isEqualTo(Long.toUnsignedString(y));
        }
        assertThat(said.text("/exactPeriod")).isEqualTo(BigInteger.TWO.pow(64).toString());
        assertThat(said.number("/pValue")).isBetween(0.001, 0.999);
        assertThat(Arrays.asList("/period", "/firstValues", "/runs/1/start"))
                .allMatch(key -> said.result().at(key).isNull());
        assertThat(said.figure("values").data().columns().get(1).saved().apply(9))
                .isEqualTo(Long.toUnsignedString(y));
    }

    @Test
    void theOldKeysHoldUpToTwoToThe53() {
        var said = Said.by(SLUG, "multiplier", 5, "increment", 1, "modulus", "2^53", "start", "9007199254740991");

        assertThat(said.result().at("/period").asLong()).isEqualTo(1L << 53);
        assertThat(said.result().at("/firstValues/0").asLong()).isEqualTo((1L << 53) - 4);
    }

    @Test
    void whatCannotBeAGeneratorIsRefused() {
        assertThat(Said.unlessRefused(SLUG, "start", 0)).isEmpty();
        assertThat(Said.unlessRefused(SLUG, "increment", 2796203)).isEmpty();
        assertThat(Said.unlessRefused(SLUG, "modulus", "2^64+1")).isEmpty();
        assertThat(Said.unlessRefused(SLUG, "multiplier", 3, "modulus", "1.84467E+19"))
                .isEmpty();
    }

    @Test
    void lookingAlongRandusPlanesShowsFifteenLines() {
        var randu = Moved.from(SLUG, "multiplier", "65539", "modulus", "2147483648", "start", "1");

        assertThat(randu.said().figure("triples").caption()).contains("15 planes");
        assertThat(stripes(randu)).isLessThan(8);
        assertThat(stripes(randu.pressing("triples", "Look along the planes"))).isBetween(14, 15);
    }

    /** The most bands, with clear gaps between, that the dots fall into when seen from any direction in the picture. */
    private static int stripes(Moved run) {
        String path = ((Drawing) run.said().figure("triples").picture())
                .shapes().stream()
                        .filter(shape -> shape.style() == Style.DOTS)
                        .findAny()
                        .orElseThrow()
                        .path();
        var dots = Arrays.stream(path.substring(1).split("h0M?"))
                .map(dot -> Arrays.stream(dot.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        return IntStream.range(0, 180)
                .map(degrees -> {
                    double angle = Math.toRadians(degrees);
                    double[] along = dots.stream()
                            .mapToDouble(dot -> dot[0] * Math.cos(angle) + dot[1] * Math.sin(angle))
                            .sorted()
                            .toArray();
                    return 1
                            + (int) IntStream.range(1, along.length)
                                    .filter(i -> along[i] - along[i - 1] > 10)
                                    .count();
                })
                .max()
                .orElseThrow();
    }
}
