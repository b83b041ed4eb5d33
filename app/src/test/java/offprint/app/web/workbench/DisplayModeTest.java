package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayModeTest {
    private static final TestSite SITE = TestSite.shared();

    @Test
    void onlyAnEmbedMayBeFramed() {
        assertThat(SITE.get("/lessons/filon/embed").header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("frame-ancestors");
        assertThat(List.of(
                        "/", "/lessons/filon", "/lessons/filon/present", "/lessons/filon/data/embed", "/lessons/embed"))
                .allMatch(
                        path -> SITE.get(path).header("Content-Security-Policy").endsWith("frame-ancestors 'none'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/lessons/filon/present", "/lessons/filon/embed"})
    void aRerunStaysInItsViewWithScriptsOrWithout(String path) {
        var refused = SITE.postForm(path, Map.of("panels", "7"));

        assertThat(SITE.postForm(path, Map.of("m", "3")).header("Location")).isEqualTo(path + "?m=3");
        assertThat(SITE.postForm(path, Map.of("m", "3"), "HX-Request", "true").header("HX-Push-Url"))
                .isEqualTo(path + "?m=3");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("#inputs").attr("action")).isEqualTo(path);
        assertThat(refused.html().select("#field-panels").val()).isEqualTo("7");
        assertThat(refused.html().select("#explanation, .masthead")).isEmpty();
    }

    @Test
    void thereIsNoQrCodeForALinkThatWeDidNotMake() {
        assertThat(SITE.get("/r/0123456789abcdef0123/qr.svg").status()).isEqualTo(404);
    }
}
