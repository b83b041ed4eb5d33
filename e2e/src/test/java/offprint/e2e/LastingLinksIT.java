package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a reader's own file to a link that outlives the server. */
class LastingLinksIT {
    @TempDir
    Path folder;

    @Test
    void anUploadedSpectrumsLinksGiveTheSameRunAfterAKill() {
        String address;
        String shortLink;
        String numbers;
        int port;
        try (var server = new Server(folder, 0);
                var visit =
                        new Visit(server.origin() + "/lessons/band-fit?preset=test-deck#pane=inputs", Visit.laptop())) {
            port = server.port();
            visit.page.setInputFiles(
                    "#field-spectrum-file", new FilePayload("mine.jdx", "application/octet-stream", syntheticJcamp()));
            visit.expect("#field-spectrum-note").containsText("Read as 1,001 points of absorbance");
            visit.page.evaluate(
                    "() => addEventListener('htmx:beforeSend', (event) => { window.sent = event.detail.requestConfig.formData; })");
            visit.page.fill("#field-window", "2800 3150");
            visit.page.fill("#field-bands", "");

            visit.expectAddress("spectrum\\.ref=[0-9a-f]{20}&window=2800\\+3150&bands=");
            visit.expect(".sentence").containsText("The fit of 2 bands");
            assertThat(visit.page.evaluate("() => sent.has('spectrum.ref') && !sent.has('spectrum')"))
                    .as("the text travels by reference")
                    .isEqualTo(true);

            visit.page.click("#step-back");
            visit.page.click("#permalink");
            visit.expect("#share-short").hasValue(Pattern.compile("/r/"));
            address = visit.page.url();
            shortLink = visit.page.inputValue("#share-short");
            numbers = visit.page.textContent("#panel-bands table");
            assertThat(visit.page.inputValue("#share-full")).isEqualTo(address).contains("#step=");
        }

        try (var server = new Server(folder, port)) {
            for (var link : List.of(address, shortLink)) {
                try (var visit = new Visit(link, Visit.laptop())) {
                    assertThat(visit.page.url()).isEqualTo(address).startsWith(server.origin());
                    assertThat(visit.page.textContent("#panel-bands table"))
                            .isEqualTo(numbers)
                            .contains("3025.0", "2920.0");
                }
            }
        }
    }

    @Test
    void sharedLinksUseTheBaseUrlAndALostServerIsReported() {
        var server = new Server(folder, 0, "--base-url", "https://offprint.example.edu/");
        try (var visit = new Visit(server.origin() + "/lessons/election#pane=inputs", Visit.laptop())) {
            visit.page.click("#permalink");
            visit.expect("#share-short").hasValue(Pattern.compile("^https://offprint\\.example\\.edu/r/"));
            visit.page.keyboard().press("Escape");

            server.close();
            visit.page.fill("#field-seats", "2");

            visit.expect("#trouble").containsText("cannot be reached");
            visit.expect("#field-seats").hasValue("2");
        } finally {
            server.close();
        }
    }

    /** Three Gauss bands, two of them inside the window that the test chooses. */
    private static byte[] syntheticJcamp() {
        var lines = IntStream.rangeClosed(0, 1000).map(i -> 1400 + 2 * i).mapToObj(w -> {
            double absorbance = IntStream.of(1600, 2920, 3025)
                    .mapToDouble(centre -> 0.3 * Math.exp(-Math.pow((w - centre) / 12.0, 2)))
                    .sum();
            return w + " " + Math.round(1e5 * absorbance);
        });
        var head =
                "##TITLE=synthetic\r\n##YUNITS=ABSORBANCE\r\n##FIRSTX=1400\r\n##LASTX=3400\r\n##NPOINTS=1001\r\n##YFACTOR=1e-5\r\n##XYDATA=(X++(Y..Y))\r\n";
        return lines.collect(Collectors.joining("\r\n", head, "\r\n##END=")).getBytes(StandardCharsets.US_ASCII);
    }
}
