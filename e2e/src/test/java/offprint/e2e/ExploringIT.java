package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Looking through a run without changing it. */
class ExploringIT {
    @Test
    void thePlayerStepsByButtonsAndKeysWithNoRequest() {
        try (var visit = Visit.to("/lessons/dendrogram?preset=twelve#step=2")) {
            var requests = new ArrayList<String>();
            visit.page.onRequest(request -> requests.add(request.url()));
            visit.expect("#step-text").containsText("join A and B at 0.9");

            visit.page.click("#step-on");
            visit.page.keyboard().press("ArrowRight");
            visit.page.keyboard().press("ArrowRight");
            visit.page.click("#step-back");
            visit.expectAddress("#step=4");
            visit.expect("#step-text").containsText("join A–C and D at 0.65");

            visit.page.locator("#step").fill("10");
            visit.page.click("#step-play");
            visit.expect("#step-text").containsText("Step 12 of 12");
            visit.expect("#step-play").hasText("Play");
            assertThat(requests).noneMatch(url -> url.contains("/lessons/"));
        }
    }

    @Test
    void aSpectrumZoomsAndStaysZoomedAcrossSteps() {
        try (var visit = Visit.to("/lessons/band-fit?preset=test-deck")) {
            var canvas = visit.page.locator(".panel.open canvas").boundingBox();
            visit.page.mouse().move(canvas.x + 300, canvas.y + 100);
            visit.page.mouse().down();
            visit.page.mouse().move(canvas.x + 500, canvas.y + 100);
            visit.page.mouse().up();
            visit.page.click("#step-back");

            assertThat(visit.chart("chart.scales.x.max - chart.scales.x.min < 40"))
                    .isEqualTo(true);
            visit.page.click(".panel.open .zoom-out");
            assertThat(visit.chart("chart.scales.x.max")).isEqualTo(1000);
        }
    }

    @Test
    void twoFingersZoomASpectrumAboutWhatTheyHold() {
        try (var visit = Visit.to("/lessons/band-fit?preset=test-deck", Visit.phone())) {
            var canvas = visit.page.locator(".panel.open canvas");
            canvas.scrollIntoViewIfNeeded();
            var box = canvas.boundingBox();
            double middle = box.x + visit.measure("chart.scales.x.getPixelForValue(955)");

            visit.pinch(middle, box.y + 100, 20, 80);

            assertThat(visit.measure("chart.scales.x.max - chart.scales.x.min")).isCloseTo(25, within(1.0));
            assertThat(box.x + visit.measure("chart.scales.x.getPixelForValue(955)"))
                    .isCloseTo(middle, within(4.0));
            visit.pinch(middle, box.y + 100, 80, 10);
            assertThat(visit.chart("chart.scales.x.max")).isEqualTo(1000);
            visit.expect(".panel.open .zoom-out").isHidden();
        }
    }

    @Test
    void namesThatMustBeTurnedStandOverTheirOwnStems() {
        try (var visit = Visit.to("/lessons/dendrogram?preset=cities", Visit.phone())) {
            var first = "chart.scales.x.getLabelItems()[0]";

            assertThat(visit.measure(first + ".options.rotation")).isCloseTo(-Math.PI / 2, within(1e-9));
            assertThat(visit.measure(first + ".options.translation[0] + " + first + ".textOffset"))
                    .isCloseTo(visit.measure("chart.scales.x.getPixelForValue(1)"), within(1.0));
        }
    }

    @Test
    void aComplexPlaneHasEqualScales() {
        try (var visit = Visit.to("/lessons/complex-intervals")) {
            double ratio = visit.measure(
                    "(chart.scales.x.max - chart.scales.x.min) / chart.chartArea.width / ((chart.scales.y.max - chart.scales.y.min) / chart.chartArea.height)");

            assertThat(ratio).isCloseTo(1, within(0.02));
        }
    }

    @ParameterizedTest
    @CsvSource({"election,fights", "election,wins", "dendrogram,printer"})
    void eachKindOfPictureSavesAsAPngWithSomethingOnIt(String slug, String figure) throws IOException {
        try (var visit = Visit.to("/lessons/" + slug + "#step=999")) {
            visit.page.click("#tab-" + figure);

            var download = visit.page.waitForDownload(() -> visit.page.click(".panel.open [data-png]"));

            var image = ImageIO.read(download.path().toFile());
            assertThat(download.suggestedFilename()).isEqualTo(slug + "-" + figure + ".png");
            assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                            .distinct()
                            .count())
                    .isGreaterThan(10);
        }
    }

    @Test
    void aFiguresDataOpensUnderItAndDownloads() throws IOException {
        try (var visit = Visit.to("/lessons/band-fit?preset=test-deck")) {
            visit.page.click(".panel.open [data-table]");
            visit.expect(".panel.open .data tbody tr").hasCount(200);

            visit.page.click("#downloads");
            var download = visit.page.waitForDownload(
                    () -> visit.page.getByText("bands.csv").click());

            assertThat(Files.readAllLines(download.path())).hasSize(5);
        }
    }

    @Test
    void oneClickCarriesAnEnvelopeIntoAFitAndAnotherTheFitIntoItsErrors() {
        try (var visit = Visit.to("/lessons/band-envelope?preset=sum")) {
            visit.page.locator(".handoffs").getByText("Fit it").click();
            visit.expect(".sentence").containsText("The fit of 4 bands");

            visit.page.locator(".handoffs").getByText("Analyse the errors").click();
            visit.expect(".sentence").containsText("may be nothing but noise");
        }
    }

    @Test
    void theCatalogueFiltersAsYouType() {
        try (var visit = Visit.to("/publications")) {
            visit.page.keyboard().press("/");
            visit.expect("#search").isFocused();
            visit.page.waitForLoadState();
            visit.page.keyboard().type("newick");

            visit.expect(".card h3").hasText(new String[] {"Drawing a dendrogram"});
            visit.expectAddress("q=newick");
        }
    }
}
