package offprint.app.questions.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import offprint.app.web.TestSite;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ScopeTest {
    private final Scope scope = new Scope(Dice.seededBy("test"));

    @Test
    void arithmeticAgreesWithPaper() {
        assertThat(scope.typed("{{1 / 2}} {{0.1 + 0.2}} {{'n' + 4 / 2}} {{[1, 2] == [1.0, 4 / 2]}}"))
                .isEqualTo("0.5 0.3 n2 true");
    }

    @Test
    void aValueIsWrittenOneWayForAFieldAndAnotherForAReader() {
        assertThat(scope.typed("{{[[1, -2], [0.00001, 40000]]}}")).isEqualTo("1 -2\n0.00001 40000");
        assertThat(scope.shown("{{[-2, 0.00001, 40000]}} $x^{{{1 + 1}}}$")).isEqualTo("−2, 1×10⁻⁵, 40,000 $x^{2}$");
    }

    @Test
    void aVariableMayHoldAFunctionThatSeesTheOthers() {
        scope.set("k", 3);
        scope.define("times", () -> scope.value("x -> k * x"));

        assertThat(scope.typed("{{map(range(1, 3), times)}} {{times(5)}}")).isEqualTo("3 6 9 15");
    }

    @Test
    void aMisspeltNameOrKeyHasNoValue() {
        scope.set("result", Map.of("runs", 2));

        assertThatThrownBy(() -> scope.value("reslt.runs")).isInstanceOf(Undefined.class);
        assertThatThrownBy(() -> scope.holds("result.rns > 1")).isInstanceOf(Undefined.class);
    }

    @Test
    void whatAStudentTypedStaysText() {
        scope.set("name", "<img src=x> [a](run:b) $x {{1 + 1}}\n# *b*");
        var markdown = TestSite.CATALOGUE.entries().get(0).markdown();

        var paragraph =
                Jsoup.parse(markdown.blocks(scope.quoted("{{name}} wins."))).body();

        assertThat(paragraph.select("*")).map(Element::tagName).containsExactly("body", "p");
        assertThat(paragraph.text()).isEqualTo("<img src=x> [a](run:b) $x {{1 + 1}} # *b* wins.");
    }
}
