package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.files.TextDecoder;
import offprint.app.lesson.Inputs;
import offprint.app.run.Json;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** One table, dressed in random ordinary ways, gives the same result or a refusal, and never another result. */
class DressedTablesTest {
    private static final int ROUNDS = 150;
    private static final List<String> NAMES =
            List.of("Avon", "Bray", "Cork", "Deal", "Eton", "Fife", "Goole", "Hull", "Ince");

    /**
     * A lesson's table.
     *
     * @param key the part of the result to compare, or empty for all of it
     */
    private record Kind(
            String slug,
            String field,
            Map<String, String> others,
            boolean needsHeader,
            String key,
            Function<Random, List<List<String>>> table) {}

    static final List<Named<Kind>> KINDS = List.of(
            Named.of(
                    "points",
                    new Kind(
                            "dendrogram",
                            "data",
                            Map.of("kind", "points"),
                            false,
                            "/levels",
                            random -> table("u,v,w", 4 + random.nextInt(5), i -> decimals(random, 3)))),
            Named.of(
                    "named points",
                    new Kind(
                            "clustering",
                            "data",
                            Map.of("kind", "points"),
                            false,
                            "",
                            random -> table(
                                    "name,mass,length",
                                    4 + random.nextInt(5),
                                    i -> NAMES.get(i) + "," + wholes(random, 2)))),
            Named.of(
                    "matrix",
                    new Kind("dendrogram", "data", Map.of("kind", "matrix"), false, "", DressedTablesTest::distances)),
            Named.of(
                    "ranks",
                    new Kind(
                            "election",
                            "ballots",
                            Map.of(),
                            true,
                            "",
                            random -> table(
                                    "Avon,Bray,Cork,Deal",
                                    3 + random.nextInt(9),
                                    i -> shuffled(List.of("1", "2", "3", "4"), random)))),
            Named.of(
                    "counted ranks",
                    new Kind(
                            "election",
                            "ballots",
                            Map.of(),
                            true,
                            "",
                            random -> table(
                                    "Avon,Bray,Cork,Count",
                                    3 + random.nextInt(4),
                                    i -> shuffled(List.of("1", "2", "3"), random) + "," + (1 + random.nextInt(9))))),
            Named.of(
                    "choices",
                    new Kind(
                            "counting-rules",
                            "ballots",
                            Map.of(),
                            true,
                            "",
                            random -> table(
                                    "1st choice,2nd choice,3rd choice",
                                    3 + random.nextInt(9),
                                    i -> shuffled(NAMES.subList(0, 3), random)))),
            Named.of(
                    "edges",
                    new Kind(
                            "spanning-trees",
                            "edges",
                            Map.of(),
                            false,
                            "",
                            random ->
                                    table("from,to", 5, i -> NAMES.get(i % 4) + "," + NAMES.get((i + 1 + i / 4) % 4)))),
            Named.of(
                    "keys",
                    new Kind(
                            "merge-sort",
                            "keys",
                            Map.of(),
                            false,
                            "",
                            random -> table("score", 4 + random.nextInt(6), i -> wholes(random, 1)))),
            Named.of(
                    "square",
                    new Kind(
                            "determinants",
                            "matrix",
                            Map.of(),
                            false,
                            "",
                            random -> table("a,b,c", 3, i -> wholes(random, 3)))),
            Named.of(
                    "knots",
                    new Kind(
                            "quintic-spline",
                            "points",
                            Map.of("at", ""),
                            false,
                            "",
                            random -> table(
                                    "x,y,slope", 3 + random.nextInt(5), i -> (2 * i + 3) + "," + wholes(random, 2)))),
            Named.of(
                    "bands",
                    new Kind(
                            "band-shapes",
                            "bands",
                            Map.of(),
                            false,
                            "",
                            random -> table(
                                    "height,centre,width",
                                    3 + random.nextInt(2),
                                    i -> "0." + (3 + i) + "," + (900 + 30 * i) + "," + (5 + random.nextInt(9))))),
            Named.of(
                    "spectrum",
                    new Kind(
                            "spectrum-difference",
                            "spectrum",
                            Map.of("units", "transmittance", "second", "1000 1\n990 1\n980 1\n970 1\n960 1"),
                            false,
                            "/first",
                            random -> table(
                                    "Wavenumber,Transmittance",
                                    12,
                                    i -> (1000 - 2 * i) + ",0." + (50 + random.nextInt(49))))),
            Named.of(
                    "titration",
                    new Kind(
                            "letagrop",
                            "data",
                            Map.of("species", "1 1 5"),
                            false,
                            "/species",
                            random -> table(
                                    "B,log a,Z",
                                    6,
                                    i -> "0.1," + (-3.5 - i / 2.0) + ","
                                            + List.of(0.95, 0.85, 0.64, 0.37, 0.15, 0.05)
                                                    .get(i)))));

    @ParameterizedTest
    @FieldSource("KINDS")
    void theDressNeverChangesTheResult(Kind kind) {
        var random = new Random(kind.slug().hashCode() + kind.field().hashCode());
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            var table = kind.table().apply(random);
            var dressed = new Dress(table, kind.needsHeader(), random).atRandom();
            var expected = result(kind, Dress.plain(table)).orElseThrow(() -> new AssertionError(Dress.plain(table)));
            var result = result(kind, dressed);

            assertThat(result.orElse(expected)).as(dressed).isEqualTo(expected);
            read += result.isPresent() ? 1 : 0;
        }

        assertThat(read).as("refusing everything would also pass").isGreaterThan(ROUNDS / 2);
    }

    /** As the site does it: scrubbed first, then read and run. */
    private static Optional<JsonNode> result(Kind kind, String text) {
        var entry = TestSite.CATALOGUE.find(kind.slug()).orElseThrow();
        var field = entry.fields().stream()
                .filter(each -> each.name().equals(kind.field()))
                .findFirst()
                .orElseThrow();
        var texts = new HashMap<>(entry.defaults());
        texts.putAll(kind.others());
        try {
            texts.put(
                    kind.field(),
                    field.scrubber().scrub(TextDecoder.canonical(text), "").value());
        } catch (InputException refused) {
            return Optional.empty();
        }
        return Inputs.read(entry.fields(), texts)
                .run(entry.lesson())
                .map(outcome -> Json.read(Json.write(outcome.result())).at(kind.key()));
    }

    private static List<List<String>> distances(Random random) {
        int size = 3 + random.nextInt(4);
        int[] places = random.ints(0, 99).distinct().limit(size).toArray();
        return table(
                "name," + String.join(",", NAMES.subList(0, size)),
                size,
                i -> NAMES.get(i)
                        + IntStream.of(places)
                                .mapToObj(place -> "," + Math.abs(place - places[i]))
                                .collect(Collectors.joining()));
    }

    private static List<List<String>> table(String header, int rows, IntFunction<String> row) {
        return Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                .map(line -> List.of(line.split(",")))
                .toList();
    }

    private static String wholes(Random random, int count) {
        return random.ints(count, 5, 99).mapToObj(String::valueOf).collect(Collectors.joining(","));
    }

    private static String decimals(Random random, int count) {
        return random.ints(count, -99, 99)
                .mapToObj(tenths -> String.valueOf(tenths / 10.0))
                .collect(Collectors.joining(","));
    }

    private static String shuffled(List<String> items, Random random) {
        var copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return String.join(",", copy);
    }
}
