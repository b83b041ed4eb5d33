package offprint.e2e;

import static offprint.e2e.Synthetic.ballots;
import static offprint.e2e.Synthetic.bands;
import static offprint.e2e.Synthetic.bandsFor;
import static offprint.e2e.Synthetic.distances;
import static offprint.e2e.Synthetic.fit;
import static offprint.e2e.Synthetic.joined;
import static offprint.e2e.Synthetic.lines;
import static offprint.e2e.Synthetic.matrix;
import static offprint.e2e.Synthetic.readings;
import static offprint.e2e.Synthetic.scatter;
import static offprint.e2e.Synthetic.script;
import static offprint.e2e.Synthetic.spectrum;
import static offprint.e2e.Synthetic.start;
import static offprint.e2e.Synthetic.titration;
import static offprint.e2e.Synthetic.valley;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Synthetic inputs for a lesson, at any size up to its limit.
 *
 * @param usual about the size of its presets
 */
public record Workload(String slug, String unit, int usual, int limit, IntFunction<Map<String, String>> inputs) {
    public static List<Workload> all() {
        return Stream.of(spectra(), minimisers(), discrete(), numeric(), functions())
                .flatMap(List::stream)
                .toList();
    }

    /** The only inputs within the limits that are known to reach the deadline. They are not among {@link #all}. */
    public static Workload pastTheDeadline() {
        return new Workload(
                "letagrop",
                "species, 1,000 points",
                2,
                10,
                n -> Map.of(
                        "data",
                        titration(1000),
                        "species",
                        lines(n, i -> (i + 1) + " " + (1 + i / 2) + " " + -5 * (i + 1)),
                        "offsets",
                        "true"));
    }

    @Override
    public String toString() {
        return slug;
    }

    private static List<Workload> spectra() {
        return List.of(
                new Workload("band-fit", "points", 200, 5000, n -> fit(n, "max-iterations", "100")),
                new Workload(
                        "moving-subspace", "points", 200, 5000, n -> fit(n, "max-iterations", n < 5000 ? "60" : "300")),
                new Workload("slit-correction", "points", 200, 5000, n -> fit(n, "slit", n < 5000 ? "5" : "50")),
                new Workload("peak-fit", "points", 200, 5000, n -> Map.of("spectrum", spectrum(n, 1))),
                new Workload("band-shapes", "bands", 2, 20, n -> Map.of("bands", bands(n, 1000))),
                new Workload(
                        "band-envelope",
                        "points",
                        200,
                        5000,
                        n -> Map.of(
                                "bands",
                                bands(bandsFor(n), n),
                                "points",
                                "" + n,
                                "start",
                                "" + (1000 + n),
                                "step",
                                "1")),
                new Workload(
                        "spectrum-difference",
                        "points",
                        200,
                        50_000,
                        n -> Map.of("spectrum", spectrum(n, 1), "second", spectrum(n, 2))),
                new Workload(
                        "letagrop",
                        "points",
                        100,
                        1000,
                        n -> Map.of("data", titration(n), "species", "1 1 -6\n2 1 -11")),
                new Workload(
                        "titration",
                        "readings, 6 protons",
                        30,
                        1000,
                        n -> Map.of(
                                "data",
                                readings(n, 3, 4.2, 5.5, 6.8, 8.1, 9.5),
                                "protons",
                                "6",
                                "volume",
                                "50",
                                "titrant",
                                "0.2")));
    }

    private static List<Workload> minimisers() {
        var searches = Stream.of("direct-search", "fletcher-powell", "davidon", "minimiser-race")
                .map(slug -> new Workload(
                        slug,
                        "variables",
                        2,
                        10,
                        n -> Map.of(
                                "function",
                                valley(n),
                                "start",
                                start(n),
                                "tolerance",
                                "1e-14",
                                "max-evaluations",
                                "50000")));
        var others = Stream.of(
                everyMinimiser(),
                new Workload(
                        "pit-mapping",
                        "variables",
                        2,
                        8,
                        n -> Map.of("function", valley(n), "start", start(n), "shots", "500")),
                new Workload(
                        "direct-search",
                        "terms, on a map",
                        2,
                        110,
                        n -> Map.of(
                                "function",
                                joined(n, "+", i -> "sin(" + (i + 1) + "x+y)^2"),
                                "max-evaluations",
                                "50000")),
                new Workload(
                        "geometric-programming",
                        "variables",
                        2,
                        10,
                        n -> Map.of(
                                "function",
                                joined(n, "+", i -> (i + 2) + "*x" + i) + "+9/(" + joined(n, "*", i -> "x" + i)
                                        + ")")));
        return Stream.concat(searches, others).toList();
    }

    private static Workload everyMinimiser() {
        return new Workload(
                "minimiser-race",
                "variables, seven methods",
                2,
                10,
                n -> Map.of("function", valley(n), "start", start(n), "methods", "all", "max-evaluations", "50000"));
    }

    private static List<Workload> discrete() {
        return List.of(
                new Workload("election", "ballots, 50 candidates", 20, 20_000, n -> Map.of("ballots", ballots(n, 50))),
                new Workload(
                        "counting-rules", "ballots, 12 candidates", 20, 20_000, n -> Map.of("ballots", ballots(n, 12))),
                new Workload(
                        "counting-rules",
                        "ballots, 50 candidates",
                        20,
                        20_000,
                        n -> Map.of("ballots", ballots(n, 50), "seats", "5")),
                new Workload("clustering", "objects", 7, 200, n -> Map.of("data", distances(n))),
                new Workload(
                        "dendrogram",
                        "objects",
                        12,
                        500,
                        n -> Map.of("data", distances(n), "kind", "matrix", "linkage", "ward", "groups", "4")),
                new Workload(
                        "merge-sort", "keys", 14, 2000, n -> Map.of("keys", lines(n, i -> "" + scatter(i, 100_000)))),
                new Workload(
                        "spanning-trees",
                        "edges",
                        5,
                        200,
                        n -> Map.of("edges", lines(n, i -> "N" + i % 20 + " N" + (i % 20 + 1 + i / 20) % 20))),
                new Workload("list-recovery", "commands", 10, 500, n -> Map.of("script", script(n))));
    }

    private static List<Workload> numeric() {
        return List.of(
                new Workload(
                        "exact-equations",
                        "rows",
                        3,
                        12,
                        n -> Map.of("matrix", matrix(n), "rhs", joined(n, " ", i -> "" + (i + 1)))),
                new Workload("determinants", "rows", 3, 12, n -> Map.of("matrix", matrix(n), "digits", "16")),
                new Workload(
                        "random-numbers",
                        "runs of 2,000 hands",
                        2,
                        100,
                        n -> Map.of("runs", "" + n, "hands", "2000", "modulus", "2147483647", "multiplier", "16807")),
                new Workload(
                        "complex-intervals", "digits", 2, 70, n -> Map.of("a", "[1." + "3".repeat(n) + ",2] + [1,2]i")),
                new Workload(
                        "graeffe",
                        "roots",
                        2,
                        20,
                        n -> Map.of(
                                "coefficients",
                                joined(n + 1, " ", i -> "" + (1 + scatter(i, 999_999))),
                                "squarings",
                                "16")));
    }

    private static List<Workload> functions() {
        return List.of(
                new Workload(
                        "quintic-spline",
                        "points",
                        4,
                        100,
                        n -> Map.of("points", lines(n, i -> i + " " + scatter(i, 9) + " 1"), "at", "0.5")),
                new Workload(
                        "filon", "panels", 10, 4096, n -> Map.of("panels", "" + n, "m", "" + Math.min(10_000, 3 * n))),
                new Workload("chisholm", "orders", 2, 6, n -> Map.of("order", "" + n)),
                new Workload(
                        "log-gamma",
                        "numbers",
                        5,
                        50,
                        n -> Map.of("x", joined(n, " ", i -> "1e" + (i % 30 - 15)), "threshold", "30", "terms", "7")),
                new Workload(
                        "gamma-functions",
                        "numbers",
                        4,
                        50,
                        n -> Map.of("x", joined(n, " ", i -> "" + (171 - i)), "numerator", "1e9")),
                new Workload(
                        "mathieu",
                        "numbers",
                        3,
                        50,
                        n -> Map.of(
                                "order",
                                "20",
                                "q",
                                "100",
                                "x",
                                joined(n, " ", i -> "" + i),
                                "z",
                                joined(n, " ", i -> "" + i / 20.0))));
    }
}
