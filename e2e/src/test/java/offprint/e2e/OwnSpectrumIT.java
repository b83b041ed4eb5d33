package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A student's own spectrum, from the file to the table for a report. */
class OwnSpectrumIT {
    @ParameterizedTest
    @ValueSource(strings = {"peak-fit", "band-fit"})
    void aFileOfCountsIsFittedWithNoTypingAndItsTableDownloads(String lesson) throws IOException {
        var random = new Random(1);
        var file = new StringBuilder("Raman shift (cm-1);Counts\n");
        for (int x = 400; x < 640; x++) {
            double counts = 300 + x + 2000 / (1 + Math.pow((x - 520) / 4.0, 2)) + 5 * random.nextGaussian();
            file.append(x + ";" + Math.round(counts) + "\n");
        }
        try (var visit = Visit.toInputs("/lessons/" + lesson)) {
            visit.page.setInputFiles(
                    "#field-spectrum-file",
                    new FilePayload("silicon.csv", "text/csv", file.toString().getBytes(StandardCharsets.UTF_8)));
            if (lesson.equals("band-fit")) {
                visit.page.click("[data-carries]");
            }
            visit.expect("#result .sentence").hasText("The fit has 1 band, at 520.0. What is left looks like noise.");

            visit.page.click("#tab-bands");
            var download = visit.page.waitForDownload(() -> visit.page.click(".panel.open a[download]"));

            var rows = Files.readAllLines(download.path());
            assertThat(rows).hasSize(2).first().asString().contains("Area,Area error");
            assertThat(Double.parseDouble(rows.get(1).split(",", -1)[7]))
                    .isCloseTo(2000 * 4 * Math.PI, withinPercentage(2));
        }
    }
}
