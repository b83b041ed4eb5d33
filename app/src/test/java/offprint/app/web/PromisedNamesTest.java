package offprint.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PromisedNamesTest {
    private static final Path FILE = Path.of("src/test/resources/promised-names.txt");

    private record Promise(String owner, String name) {}

    /** With {@code -Doffprint.promise} this first appends the names that are new. It never removes one. */
    @Test
    void noPromisedFieldDefaultPresetResultKeyOrSignatureHasGoneOrChanged() throws IOException {
        var today = Names.today();
        if (System.getProperty("offprint.promise") != null) {
            append(today);
        }

        assertThat(promised())
                .isNotEmpty()
                .filteredOn(promise ->
                        !today.getOrDefault(promise.owner(), Set.of()).contains(promise.name()))
                .as("broken promises")
                .isEmpty();
    }

    private static Set<Promise> promised() throws IOException {
        return Files.readAllLines(FILE).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" \\| ")))
                .flatMap(cells -> cells.stream().skip(1).map(name -> new Promise(cells.get(0), name)))
                .collect(Collectors.toSet());
    }

    private static void append(Map<String, Set<String>> today) throws IOException {
        var promised = promised();
        var lines = new StringBuilder();
        today.forEach((owner, names) -> {
            var added = names.stream()
                    .filter(name -> !promised.contains(new Promise(owner, name)))
                    .toList();
            if (!added.isEmpty()) {
                lines.append(owner + " | " + String.join(" | ", added) + "\n");
            }
        });
        Files.writeString(FILE, lines, StandardOpenOption.APPEND);
    }
}
