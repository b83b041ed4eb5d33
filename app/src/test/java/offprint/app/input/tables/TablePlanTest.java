package offprint.app.input.tables;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import offprint.algorithms.spectra.ProductShape;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.exact.SquareReader;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.input.sorting.KeysReader;
import offprint.app.input.spectra.BandsReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablePlanTest {
    private static final Use X = Use.one("x", "x");
    private static final Use Y = Use.one("y", "y");
    private static final NamedColumns KIND =
            new NamedColumns("x and y", NamedColumns.Name.of(X, "x"), NamedColumns.Name.of(Y, "y"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5,7 / 6,9 / 8,4                                  | ''
            5 ,7 / 6 ,9 / 8 ,4                               | ''
            y,x / 7,5 / 9,6 / 4,8                            | ''
            '# y x / 7 5 / 9 6 / 4 8'                        | ''
            Run / #,y,x / 1,7,5 / 2,9,6 / 3,4,8              | ''
            ,a,b / 0,5,7 / 1,6,9 / 2,8,4                     | ''
            1 5 7 / 2 6 9 / 3 8 4                            | ''
            id,note,y,cost,x / 9,a,7,0,5 / 3,b,9,0,6 / 4,c,4,0,8 | ''
            a,b,c / 7,0,5 / 9,0,6 / 4,0,8                    | C, a
            a,b,c / 7,0,5 / 9,0,6 / 4,0,8                    | y=1, 3
            y,b,x / 7,0,5 / 9,0,6 / 4,0,8                    | y, x
            "a, b",2,1 / 7,0,5 / 9,0,6 / 4,0,8               | '"1", "a, b", header=1'
            2019,2020,2021 / 5,0,7 / 6,0,9 / 8,0,4           | 2019, 2021
            """)
    void aPlanFindsTheSameTwoColumns(String text, String columns) {
        assertThat(read(text, columns).value()).containsExactly("5 7", "6 9", "8 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a, d       | no column “d”. Use a number from 1 to 3, or a heading: “a”, “b” or “c”.
            1, 4       | no column “4”
            1, a       | chosen twice
            1, 2, 3    | more columns
            x=1, x=2   | Only one column
            x=1        | No column is chosen for y
            z=1        | No column here can be “z”
            header=9   | No row starts on line 9
            """)
    void aBadChoiceIsRefusedBesideTheColumnsField(String columns, String words) {
        var refusal = catchThrowableOfType(InputException.class, () -> read("a,b,c / 1,5,7 / 4,6,9", columns));

        assertThat(refusal).hasMessageContaining(words);
        assertThat(refusal.isAboutColumns()).isTrue();
    }

    @Test
    void anIndexNeverStandsInForAColumnThatIsMissing() {
        assertRefused(() -> read(",x / 0,5 / 1,6 / 2,8", ""), 1, "which column is “y”");
    }

    @Test
    void aHeadingThatWasOnlyAssumedAndAColumnThatWasLeftOutAreNamed() {
        assertThat(read("x,error,note / 5,7,a", "").notes())
                .containsExactly("Column “note” was not used.", "Column “error” was taken as y.");
    }

    @Test
    void aRefusalStillHasItsPreview() {
        var preview = catchThrowableOfType(
                        InputException.class, () -> read("Run / y,note,x / 7,a,5 / 9,b,oops / 4,c,8", ""))
                .preview();

        assertThat(preview.header()).isEqualTo("2");
        assertThat(preview.columns())
                .map(column -> column.heading() + ":" + column.use() + column.cells())
                .containsExactly("y:y[7, 9, 4]", "note:[a, b, c]", "x:x[5, oops, 8]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12  ,24 / -1/2  ,6",
                "A = [12 24; -1/2 6];",
                "12 24; -1/2 6",
                "[[12, 20 * 6/5], [-1/2, 6]]",
                "2×2 Matrix{Float64}: / 12 24 / -1/2 6",
                "[12, 24 / -1/2, 6]",
                "[[12 24] /  [-1/2 6]]",
                "np.array([[12, 24], /  [-1/2, 6]], dtype=float)",
                "Matrix([[12,24],[-1/2,6]])",
                "{{12, 24}, {-1/2, 6}}",
                "m <- matrix(c(12, -1/2, 24, 6), nrow = 2)",
                "matrix(c(12, 24, -1/2, 6), 2, 2, byrow=TRUE)",
                "rbind(c(12, 24), c(-1/2, 6))",
                "     [,1] [,2] / [1,]   12   24 / [2,] -1/2    6",
                "12 & 24 \\\\ / -1/2 & 6",
                "$A = \\begin{pmatrix} 12 & 24 \\\\ -\\frac{1}{2} & 6 \\end{pmatrix}$",
                ",0,1 / 0,12,24 / 1,-1/2,6"
            })
    void aMatrixIsReadAsOtherProgramsWriteIt(String text) {
        assertThat(SquareReader.read(lines(text), ColumnChoice.GUESS, ExactNumbers::rounded)
                        .value())
                .containsExactly(List.of(12.0, 24.0), List.of(-0.5, 6.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [38, 27, 43, 3]                                  | ''
            id,score / 1,38 / 2,27 / 3,43 / 4,3              | ''
            0 38 / 1 27 / 2 43 / 3 3                         | ''
            Ann Lee 38 / Bob 27 / Cy 43 / Di 3               | ''
            age,key / 9,38 / 7,27 / 8,43 / 2,3               | ''
            age,score / 9,38 / 7,27 / 8,43 / 2,3             | score
            My keys / 38 27 43 / 3                           | ''
            """)
    void keysAreNeverMixedWithTheColumnsBesideThem(String text, String columns) {
        assertThat(KeysReader.read(lines(text), ColumnChoice.parse(columns)).value())
                .containsExactly(38.0, 27.0, 43.0, 3.0);
    }

    @Test
    void aNumberThatACommaMaySplitAndBandsInAnotherOrderAreRefused() {
        assertRefused(() -> KeysReader.read(lines("300 / 2,500"), ColumnChoice.GUESS), 2, "one key or two");
        assertRefused(
                () -> BandsReader.read("1715 0.5 16", ColumnChoice.GUESS, new ProductShape()),
                1,
                "looks like a centre");
    }

    @Test
    void twoColumnsThatCouldBeTheKeysAreRefused() {
        assertRefused(
                () -> KeysReader.read(lines("age,score / 9,38 / 7,27"), ColumnChoice.GUESS), 0, "which are the keys");
    }

    private static Reading<List<String>> read(String text, String columns) {
        return KIND.read(
                lines(text),
                ColumnChoice.parse(columns),
                1,
                10,
                plan -> Reading.of(plan.rows().stream()
                        .map(row -> (int) plan.number(row, X) + " " + (int) plan.number(row, Y))
                        .toList()));
    }
}
