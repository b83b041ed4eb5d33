package offprint.app.input.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offprint.app.input.Refusals;
import offprint.app.input.notation.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,2\n3,4.5",
                "1,5;2\n3;4,5",
                "1,5\t2\n3\t4,5",
                "1.5  2\n 3 4.5",
                "1,5 2\n3 4,5",
                "\"1,5\",\"2\"\n\"3\",\"4,5\"",
                "sep=;\n1,5;2\n3;4,5",
                ",1.5,2,\n,,,\n,3,4.5,",
                "# note, with; marks\n1.5 2\n\n3 4.5",
                "15D-1\u00A02\n3 4.5"
            })
    void everySpellingOfATableGivesTheSameNumbers(String text) {
        assertThat(Cells.read(text).rows())
                .map(row -> List.of(row.number(0), row.number(1), row.size()))
                .containsExactly(List.of(1.5, 2.0, 2), List.of(3.0, 4.5, 2));
    }

    @Test
    void aCommaInATitleDecidesNothing() {
        assertThat(Cells.read("Run 4, Monday\n1 2\n3 4").separator()).isEqualTo(Separator.SPACES);
    }

    @Test
    void anEmptyCellKeepsItsPlace() {
        assertThat(Cells.read("a\tb\tc\n\t2\t3\n1\t\t3").rows())
                .map(Row::cells)
                .containsExactly(List.of("a", "b", "c"), List.of("", "2", "3"), List.of("1", "", "3"));
    }

    @Test
    void rowsKnowTheirLinesPastCommentsBlanksAndQuotedBreaks() {
        assertThat(Cells.read("# c\n\na,b\n\"x\ny\",2\n\n3,4\n5,6").rows())
                .map(Row::line)
                .containsExactly(3, 4, 7, 8);
    }

    @Test
    void aThousandsMarkIsNotTakenForADecimalOne() {
        Refusals.assertRefused(
                () -> NumberLayout.find("999,0.5\n\"1,600\",0.4", ColumnChoice.GUESS), 2, "one decimal mark");
    }

    @Test
    void aSpreadsheetErrorIsNotAComment() {
        assertThat(Cells.read("1,2\n#N/A,3").rows()).map(row -> row.cell(0)).containsExactly("1", "#N/A");
    }

    @Test
    void anOpenQuoteIsRefusedOnItsLine() {
        Refusals.assertRefused(() -> Cells.read("a,b\n\"c,d\ne,f"), 2, "never closes");
    }

    @Test
    void aSingleNumberMayHaveADecimalCommaButAListMayNot() {
        assertThat(Decimals.one(" −0,5 ")).isEqualTo(-0.5);
        assertThat(Decimals.list("1,5, 2")).containsExactly(1.0, 5.0, 2.0);
        Refusals.assertRefused(() -> Decimals.list("1,5 2,5"), 0, "decimal points or separators");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "0x10", "1f", "1e999", "1,234.5", "", "."})
    void whatOnlyJavaWouldCallANumberIsNotOne(String text) {
        assertThat(Decimals.isNumber(text)).isFalse();
    }
}
