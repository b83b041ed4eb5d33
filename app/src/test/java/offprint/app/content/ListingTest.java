package offprint.app.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class ListingTest {

    @Test
    void theMarksAreLeftOutAndEachLineNamesItsRegions() {
        var listing = Listing.of("A.java", """
                /**
                 * One paragraph,
                 * in two lines.
                 *
                 * @param a kept apart
                 */
                // @start region=outer
                if (a < b && c) {
                    // @start region=inner
                    d = e
                            * f;
                    // @end
                }
                // @end
                """);
        var page = Jsoup.parse(listing.html());

        assertThat(listing.regions()).containsExactlyInAnyOrder("outer", "inner");
        assertThat(page.select("span:not([data-regions])").eachText())
                .containsExactly("/**", "* One paragraph, in two lines.", "*", "* @param a kept apart", "*/");
        assertThat(page.select("[data-regions~=outer]").eachText())
                .containsExactly("if (a < b && c) {", "d = e", "* f;", "}");
        assertThat(page.select("[data-regions~=inner]").eachText()).containsExactly("d = e", "* f;");
    }

    @Test
    void aMarkWithNoPartnerStopsTheSite() {
        assertThatThrownBy(() -> Listing.of("A.java", "// @start region=open\n"))
                .hasMessageContaining("never ends");
        assertThatThrownBy(() -> Listing.of("A.java", "// @end\n")).hasMessageContaining("stray");
    }
}
