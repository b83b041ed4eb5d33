package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** From a logger's file to a table of constants, with no guess typed. */
class TitrationIT {
    @Test
    void anUploadedCurveIsFittedAndItsConstantsAreDownloaded() throws IOException {
        String file = "Latest: Volume (mL),Latest: pH\n" + Synthetic.readings(40, 4.2, 6.5);
        try (var visit = Visit.toInputs("/lessons/titration")) {
            visit.page.setInputFiles(
                    "#field-data-file", new FilePayload("run.csv", "text/csv", file.getBytes(StandardCharsets.UTF_8)));
            visit.expect("#field-data-note").containsText("40 readings");
            visit.expect("#field-pka").hasValue("");

            visit.page.fill("#field-volume", "50");
            visit.page.fill("#field-titrant", "0.2");
            visit.page.fill("#field-protons", "2");
            visit.expect(".sentence").containsText("points at 5.00 and 10.0 mL");
            visit.expectAddress(".*");

            visit.page.click("#downloads");
            var download = visit.page.waitForDownload(
                    () -> visit.page.getByText("constants.csv").click());
            var values = Files.readAllLines(download.path()).stream()
                    .skip(1)
                    .map(line -> Double.parseDouble(line.split(",", -1)[1]))
                    .toList();

            assertThat(values).hasSize(5);
            assertThat(values.get(0)).isBetween(4.18, 4.22);
            assertThat(values.get(1)).isBetween(6.48, 6.52);
            assertThat(values.get(2)).isBetween(0.0199, 0.0201);
        }
    }
}
