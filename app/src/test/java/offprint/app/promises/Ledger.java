package offprint.app.promises;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A file of promises, which is only ever added to. Each line is an owner and the names that it must keep. */
record Ledger(String file) {
    static final Path FOLDER = Path.of("src/test/resources/promises");

    /** Whether this run of the tests first pins whatever is new. It never changes or removes a pin. */
    static final boolean PINNING = System.getProperty("offprint.rewrite") != null;

    record Promise(String owner, String name) {}

    Set<Promise> promises() {
        try {
            return Files.readAllLines(FOLDER.resolve(file)).stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" \\| ")))
                    .flatMap(cells -> cells.stream().skip(1).map(name -> new Promise(cells.get(0), name)))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Those that are not kept and have no correction, and those that have a correction but no need of one. */
    List<Promise> broken(Predicate<Promise> isKept) {
        return promises().stream()
                .filter(promise -> isKept.test(promise) == Correction.covers(promise))
                .toList();
    }

    /** Appends the names that the file lacks. */
    void pin(Map<String, Set<String>> today) throws IOException {
        var promised = promises();
        var lines = new StringBuilder();
        today.forEach((owner, names) -> {
            var added = names.stream()
                    .filter(name -> !promised.contains(new Promise(owner, name)))
                    .toList();
            if (!added.isEmpty()) {
                lines.append(owner + " | " + String.join(" | ", added) + "\n");
            }
        });
        Files.writeString(FOLDER.resolve(file), lines, StandardOpenOption.APPEND);
    }
}
