package offprint.app.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {

    private static List<String> found(String words) {
        return TestSite.CATALOGUE.search(words, "", "").stream()
                .map(Entry::slug)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "root finding,graeffe",
        "Root-Finding,graeffe",
        "garbage coll,list-recovery",
        "stirling’s series,log-gamma",
        "Sillen pka,letagrop",
        "hooke pike valley,direct-search"
    })
    void theLessonThatIsAboutThePhraseComesFirst(String words, String slug) {
        assertThat(found(words)).startsWith(slug);
    }

    @ParameterizedTest
    @CsvSource({
        "Nelder-Mead,minimiser-race",
        "BFGS,minimiser-race",
        "Ward's method,dendrogram",
        "single transferable vote,counting-rules",
        "Kruskal,spanning-trees",
        "RANDU,random-numbers",
        "Timsort,merge-sort",
        "LU decomposition,determinants",
        "gammaln,log-gamma",
        "savgol_filter,spectrum-difference"
    })
    void aStandardNameFindsTheLessonWhoseLastSectionGivesIt(String name, String slug) {
        assertThat(found(name)).contains(slug);
        assertThat(TestSite.CATALOGUE.find(slug).orElseThrow().prose().explanation())
                .containsPattern("What is used today</h2>(?s:(?!<h2).)*+$");
    }

    @Test
    void lessonsThatOnlyUseTheWordsApartAreLeftOut() {
        assertThat(found("linked lists")).containsExactlyInAnyOrder("merge-sort", "list-recovery");
    }

    @Test
    void aWordMatchesOnlyTheStartOfAWord() {
        assertThat(found("dendro")).contains("dendrogram");
        assertThat(found("ndrogram")).isEmpty();
    }

    @Test
    void noWordsFindEverythingInOrderAndPunctuationFindsNothing() {
        assertThat(found(" "))
                .isEqualTo(
                        TestSite.CATALOGUE.entries().stream().map(Entry::slug).toList());
        assertThat(found("?!")).isEmpty();
    }
}
