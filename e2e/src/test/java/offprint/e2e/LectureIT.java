package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sharing, presenting and embedding a run. */
class LectureIT {
    private static final String RUN = "/lessons/direct-search?preset=rosenbrock&step=0.25";

    private static void awaitCode(Visit visit) {
        visit.expect("#share-qr").isVisible();
        visit.page.locator("#share-qr").evaluate("image => image.decode()");
    }

    @Test
    void theQrCodeOpensTheRunAtItsStepUnlessThatIsTurnedOff() {
        try (var visit = Visit.to(RUN + "#step=3")) {
            visit.page.click("#permalink");
            awaitCode(visit);
            var scanned = visit.scan("#share-qr");
            visit.expect("#share-local").containsText("--host 0.0.0.0");
            visit.expect("#share-local").isVisible();

            visit.page.uncheck("#share-step");
            visit.expect("#share-full").hasValue(Server.shared().origin() + RUN);
            visit.expect("#share-short").not().hasValue(scanned);

            visit.page.navigate(scanned);
            visit.expectAddress("step=0.25#step=3");
        }
    }

    @Test
    void everyWayOfSharingCanBeCopied() {
        try (var visit = Visit.to(RUN, Visit.laptop().setPermissions(List.of("clipboard-read", "clipboard-write")))) {
            visit.page.click("#permalink");
            awaitCode(visit);
            for (var way : List.of("full", "short", "embed")) {
                visit.page.click("[data-copy=share-" + way + "]");
                visit.expect("[data-copy=share-" + way + "]").hasText("Copied");
                assertThat(visit.page.evaluate("() => navigator.clipboard.readText()"))
                        .isEqualTo(visit.page.inputValue("#share-" + way));
            }

            visit.page.click("#share-copy-qr");

            visit.expect("#share-copy-qr").hasText("Copied");
            assertThat(visit.page.evaluate("async () => (await navigator.clipboard.read())[0].types"))
                    .isEqualTo(List.of("image/png"));
        }
    }

    @Test
    void aLecturerPresentsWithAClickerAndKeysOnASmallProjector() {
        try (var visit = Visit.to(RUN + "#step=3", new Browser.NewContextOptions().setViewportSize(1024, 768))) {
            visit.page.click("#present");
            visit.expect(".present #step-text").containsText("Step 3 of");
            assertThat(visit.page.evaluate("() => document.documentElement.scrollHeight"))
                    .isEqualTo(768);
            assertThat(visit.page.locator(".panel.open canvas").boundingBox().height)
                    .isGreaterThan(300);

            visit.page.keyboard().press("PageDown");
            visit.expectAddress("/present\\?.*#step=3.1");
            visit.page.fill("#field-step", "1");
            visit.expectAddress("/present\\?preset=rosenbrock&step=1");
            visit.page.keyboard().press("PageDown");
            visit.expect("#step-text").containsText("Step 1 of");

            visit.page.click("h1");
            visit.page.keyboard().press("5");
            visit.expect(".sentence").containsText("never left the start");
            visit.page.keyboard().press("q");
            awaitCode(visit);
            assertThat(visit.page.locator("#share-qr").boundingBox().height).isGreaterThan(450);
            visit.page.keyboard().press("q");
            visit.page.keyboard().press("f");
            visit.page.waitForFunction("() => document.fullscreenElement !== null");
            visit.page.click("#whole-page");
            visit.expect("#explanation").isVisible();
            visit.expectAddress("/direct-search\\?preset=crease");
        }
    }

    @Test
    void theSnippetWorksInsideAnotherSiteAndOpensItsRunOnTheFullPage() throws IOException {
        try (var visit = Visit.to(RUN + "#step=3")) {
            visit.page.click("#permalink");
            var host = host(visit.page.inputValue("#share-embed"));
            try {
                visit.page.navigate("http://localhost:" + host.getAddress().getPort() + "/");
                var frame = visit.page.frameLocator("iframe");
                PlaywrightAssertions.assertThat(frame.locator("#step-text")).containsText("Step 3 of");
                var entries = visit.page.evaluate("() => history.length");

                frame.locator("#field-function").fill("(x-2)^2+y^2+7");
                PlaywrightAssertions.assertThat(frame.locator(".sentence")).containsText("7.0000");
                var opened = visit.page.waitForPopup(
                        () -> frame.locator("#whole-page").click());

                PlaywrightAssertions.assertThat(opened.locator("#field-function"))
                        .hasValue("(x-2)^2+y^2+7");
                PlaywrightAssertions.assertThat(opened.locator("#inputs")).isVisible();
                assertThat(visit.page.evaluate("() => history.length")).isEqualTo(entries);
                assertThat(visit.page.context().cookies()).isEmpty();
            } finally {
                host.stop(0);
            }
        }
    }

    private static HttpServer host(String snippet) throws IOException {
        byte[] page = ("<!DOCTYPE html><meta charset=utf-8><link rel=icon href=data:,><title>A course</title>"
                        + snippet)
                .getBytes(StandardCharsets.UTF_8);
        var host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
            exchange.close();
        });
        host.start();
        return host;
    }
}
