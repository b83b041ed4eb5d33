package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.google.gson.Gson;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Position;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** One person's browser. Closing it fails the test if the page logged an error. */
final class Visit implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 30_000;
    private static final int MOST_PRESSES = 200;
    private static final List<String> WCAG =
            List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice");

    /**
     * Chromium logs every 4xx and every lost connection, even those that the page expects and handles, and advises
     * against reading a canvas as these tests do. htmx logs each request that a newer one replaces.
     */
    private static final Pattern HANDLED = Pattern.compile(
            "status of (422|503)|net::ERR_CONNECTION|^htmx:(sendError|sendAbort|afterRequest)|willReadFrequently");

    final Page page;

    private final List<String> errors = new ArrayList<>();

    Visit(String url, Browser.NewContextOptions options) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        page = Chromium.browser().newContext(options).newPage();
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (Set.of("error", "warning").contains(message.type())
                    && !HANDLED.matcher(message.text()).find()) {
                errors.add(message.text());
            }
        });
        page.navigate(url);
    }

    static Visit to(String path) {
        return to(path, laptop());
    }

    static Visit to(String path, Browser.NewContextOptions options) {
        return new Visit(Server.shared().origin() + path, options);
    }

    static Browser.NewContextOptions laptop() {
        return new Browser.NewContextOptions().setViewportSize(1366, 768);
    }

    static Browser.NewContextOptions phone() {
        return new Browser.NewContextOptions().setViewportSize(360, 740).setHasTouch(true);
    }

    LocatorAssertions expect(String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }

    /** Waits until the address ends like this, and no request is under way. */
    void expectAddress(String regex) {
        PlaywrightAssertions.assertThat(page).hasURL(Pattern.compile(regex + "$"));
        expect(".htmx-request").hasCount(0);
    }

    /** Presses a key until something has the focus, which must then be plain to see. */
    void reach(String key, String selector) {
        for (int presses = 0;
                !Boolean.TRUE.equals(page.evaluate("wanted => document.activeElement.matches(wanted)", selector));
                presses++) {
            assertThat(presses).as("presses to reach " + selector).isLessThan(MOST_PRESSES);
            page.keyboard().press(key);
        }
        expect(":focus-visible").hasCSS("outline-style", "solid");
        expect(":focus-visible").isInViewport();
    }

    /** Opens a pane, by its name in an address. */
    void open(String pane) {
        page.click("#panes [href='#pane-" + pane + "']");
    }

    /** A lesson's page, with its form in view. */
    static Visit toInputs(String path) {
        var visit = to(path);
        visit.open("inputs");
        return visit;
    }

    /** Where a place on the open plot is, on the screen. */
    Position onPlot(double x, double y) {
        var canvas = page.locator(".panel.open canvas").boundingBox();
        return new Position(
                canvas.x + measure("chart.scales.x.getPixelForValue(" + x + ")"),
                canvas.y + measure("chart.scales.y.getPixelForValue(" + y + ")"));
    }

    Position middleOf(String selector) {
        var box = page.locator(selector).boundingBox();
        return new Position(box.x + box.width / 2, box.y + box.height / 2);
    }

    /** Presses the mouse at one place and moves it to another, without letting go. */
    void drag(Position from, Position to) {
        page.mouse().move(from.x, from.y);
        page.mouse().down();
        page.mouse().move(to.x, to.y, new Mouse.MoveOptions().setSteps(4));
    }

    /** Draws one finger from one place to another, and lifts it. */
    void swipe(Position from, Position to) {
        touch(List.of(from), List.of(new Position((from.x + to.x) / 2, (from.y + to.y) / 2)), List.of(to));
    }

    /** What the open figure looks like now. */
    String picture() {
        return (String) page.locator(".panel.open .picture")
                .evaluate("picture => picture.querySelector('canvas')?.toDataURL() ?? picture.innerHTML");
    }

    /** Evaluates an expression in which {@code chart} is the open figure's. */
    Object chart(String expression) {
        return page.locator(".panel.open canvas")
                .evaluate("canvas => { const chart = Chart.getChart(canvas); return " + expression + "; }");
    }

    double measure(String expression) {
        return ((Number) chart(expression)).doubleValue();
    }

    /** Puts a finger on each side of a point, and slides them from one distance from it to another. */
    void pinch(double x, double y, double from, double to) {
        touch(
                List.of(new Position(x - from, y), new Position(x + from, y)),
                List.of(new Position(x - to, y), new Position(x + to, y)));
    }

    /** Each list is where the fingers are at one moment. */
    @SafeVarargs
    private void touch(List<Position>... moments) {
        var session = page.context().newCDPSession(page);
        for (int i = 0; i <= moments.length; i++) {
            var fingers = i < moments.length ? moments[i] : List.<Position>of();
            var type = i == 0 ? "touchStart" : fingers.isEmpty() ? "touchEnd" : "touchMove";
            session.send(
                    "Input.dispatchTouchEvent",
                    new Gson()
                            .toJsonTree(Map.of("type", type, "touchPoints", fingers))
                            .getAsJsonObject());
        }
        session.detach();
    }

    /**
     * Reads a QR code off the screen. ZXing's search for a code in a photograph is misled by the data of a few valid
     * codes in a thousand, so it is told that the picture is all code, and the margin that a camera needs is checked here.
     */
    String scan(String selector) {
        page.locator(selector).evaluate("image => image.decode()");
        try {
            var image =
                    ImageIO.read(new ByteArrayInputStream(page.locator(selector).screenshot()));
            int side = image.getWidth();
            int[] pixels = image.getRGB(0, 0, side, image.getHeight(), null, 0, side);
            var bitmap = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, image.getHeight(), pixels)));
            assertThat(bitmap.getBlackMatrix().getEnclosingRectangle()[2])
                    .as("the code's width, without its margin")
                    .isLessThan(side * 7 / 8);
            return new QRCodeReader()
                    .decode(bitmap, Map.of(DecodeHintType.PURE_BARCODE, true))
                    .getText();
        } catch (IOException | ReaderException unreadable) {
            throw new AssertionError("the QR code cannot be read", unreadable);
        }
    }

    /** What axe finds against WCAG 2.2 AA. */
    @SuppressWarnings("deprecation") // legacy mode differs only for frames from other origins
    List<String> violations() {
        // A listing is thousands of spans in five colours; a screenful of them shows every one.
        var options = new AxeRunOptions();
        options.setResultTypes(List.of("violations")); // describing every node that passes takes most of the time
        var results = new AxeBuilder(page)
                .setLegacyMode(true) // runs in the page, and opens no other
                .options(options)
                .withTags(WCAG)
                .exclude(".listings code > :nth-child(n+60)")
                .analyze();
        assertThat(results.getPasses()).isNotEmpty();
        return results.getViolations().stream()
                .flatMap(rule -> rule.getNodes().stream()
                        .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary()))
                .toList();
    }

    @Override
    public void close() {
        page.context().close();
        assertThat(errors).as("console errors").isEmpty();
    }
}
