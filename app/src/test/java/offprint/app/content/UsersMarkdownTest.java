package offprint.app.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsersMarkdownTest {
    private static final Renderer MARKDOWN = UsersMarkdown.RENDERER;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>", "a <img src=x onerror=alert(1)>", "<!-- hidden -->", "$</span><script>$",
                        "| <i onclick=x> |\n| - |",
                "[a](javascript:alert(1))", "[a](JaVaScRiPt:alert(1))", "<javascript:alert(1)>",
                        "[a](data:text/html,x)", "![a](https://example.org/spy.png)"
            })
    void nothingCanRunLoadOrHide(String markdown) {
        for (var html : List.of(MARKDOWN.blocks(markdown), MARKDOWN.inline(markdown))) {
            assertThat(Jsoup.parse(html).select("script, img, [onclick], a[href~=(?i)^(javascript|data)]"))
                    .isEmpty();
            assertThat(Jsoup.parse(html).text()).isNotEmpty();
        }
    }

    @Test
    void mathsIsKeptFromMarkdownAndMoneyIsNotMaths() {
        assertThat(MARKDOWN.inline("**So** $a*b*c<1$"))
                .isEqualTo("<strong>So</strong> <span class=\"maths\">a*b*c&lt;1</span>");
        assertThat(MARKDOWN.inline("from $5 to $6")).isEqualTo("from $5 to $6");
    }

    @Test
    void aChoiceIsNeverTakenForAListOrAQuotation() {
        assertThat(List.of("> 5", "1. First", "- 3", "+"))
                .allMatch(choice -> Jsoup.parse(MARKDOWN.inline(choice)).text().equals(choice));
    }

    @Test
    void aTextThatNestsTooDeepIsShownAsTyped() {
        assertThat(List.of(">".repeat(3990) + "<b>", "*".repeat(1990) + "<b>" + "*".repeat(1990)))
                .allMatch(
                        text -> Jsoup.parse(MARKDOWN.blocks(text)).text().endsWith(text.substring(text.length() - 20)));
    }
}
