package offprint.app.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferencePagesTest {
    private static final TestSite SITE = TestSite.shared();

    static Stream<String> linksForInstructors() {
        return SITE.get("/instructors").html().select("main a").eachAttr("href").stream();
    }

    @ParameterizedTest
    @MethodSource("linksForInstructors")
    void everyLinkForInstructorsOpensWithNothingIgnored(String link) {
        var reply = SITE.get(link.replaceFirst("#.*", ""));

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.html().select(".ignored, #result td.error").text()).isEmpty();
    }

    @Test
    void everyErratumAndEveryPrintedFigureIsGathered() {
        var entries = TestSite.CATALOGUE.entries();
        int errata = entries.stream()
                .mapToInt(entry -> entry.prose().errata().size())
                .sum();
        int figures = entries.stream()
                .flatMap(entry -> entry.presets().stream())
                .flatMap(preset -> preset.printed().stream())
                .mapToInt(printed -> printed.figures().size())
                .sum();

        assertThat(SITE.get("/errata").html().select(".errata dt")).isNotEmpty().hasSize(errata);
        assertThat(SITE.get("/printed").html().select("td.verdict"))
                .isNotEmpty()
                .hasSize(figures);
    }

    /** With {@code -Doffprint.rewrite} this writes the file instead. */
    @Test
    void theLimitsInTheDocsAreThoseOfTheSite() throws IOException {
        var file = Path.of("../docs/limits.md");
        var markdown = new StringBuilder("""
                # Limits

                This page is generated from the code, as is the site's `/limits`. `mvn test -pl algorithms,app -Doffprint.rewrite`
                rewrites it.
                """);
        for (var section : SITE.get("/limits").html().select("main section")) {
            markdown.append("\n## " + section.select("h2").text() + "\n\n| Of | Limit |\n| --- | --- |\n");
            section.select("tbody tr")
                    .forEach(row -> markdown.append(
                            "| " + String.join(" | ", row.select("td").eachText()) + " |\n"));
        }
        if (System.getProperty("offprint.rewrite") != null) {
            Files.writeString(file, markdown);
        }

        assertThat(Files.readString(file)).isEqualToNormalizingNewlines(markdown.toString());
    }
}
