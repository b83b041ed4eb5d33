package offprint.app.input.clustering;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.Metric;
import offprint.algorithms.clustering.NewickForm;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeReadersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "New York / B 1.5 / C 2 3 | New York",
                "A 0 / B 1.5 0 / C 2 3 0 | A",
                "1.5 / 2 3 | 1",
                "0 1.5 2 / 1.5 0 3 / 2 3 0 | 1",
                "A,B,C / 0,1.5,2 / 1.5,0,3 / 2,3,0 | A",
                "Distances / ;A;B;C / A;0;1,5;2 / B;1,5;0;3 / C;2;3;0 | A",
                "3 / Squir Monk 0 1.5 / 2 / B 1.5 0 3 / C 2 3 0 | Squir Monk",
                "3 / A / B 1.5 / C 2 3 | A"
            })
    void everyShapeOfMatrixGivesTheSameDistances(String text, String firstLabel) {
        var objects = MatrixReader.read(lines(text), ColumnChoice.GUESS, false).value();

        assertThat(objects.labels()).hasSize(3).startsWith(firstLabel);
        assertThat(List.of(objects.between(0, 1), objects.between(0, 2), objects.between(2, 1)))
                .containsExactly(1.5, 2.0, 3.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 1 / 2 0 | 2 | mirror image",
                "1 1 / 1 0 | 1 | diagonal",
                "A / B 1 / C 2 | 3 | Give it 2",
                "A / B -1 | 2 | negative",
                "A / A 1 | 2 | Two objects",
                "A 0 1 / 1 0 | 2 | Label them all",
                "A,0,1,2 / B,1,,3 / C,2,3,0 | 2 | number is missing",
                "3 / A 0 1 / B 1 0 | 1 | promises 3",
                "0 | 0 | two objects"
            })
    void badMatricesAreRefusedOnTheirLine(String text, int line, String words) {
        assertRefused(() -> MatrixReader.read(lines(text), ColumnChoice.GUESS, false), line, words);
    }

    @Test
    void pointsMayHaveAHeaderAndMustNotBeRagged() {
        assertThat(PointsReader.read(lines("name,x,y / a,0,0 / b,3,4"), ColumnChoice.GUESS)
                        .value()
                        .distances(Metric.EUCLIDEAN)
                        .between(0, 1))
                .isEqualTo(5);
        assertRefused(() -> PointsReader.read(lines("0 0 / 1"), ColumnChoice.GUESS), 2, "1 coordinate");
        assertRefused(() -> PointsReader.read("1 2\n".repeat(501), ColumnChoice.GUESS), 501, "at most 500");
        assertRefused(() -> PointsReader.read("1 2\n".repeat(201), ColumnChoice.GUESS, 200), 201, "at most 200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Site 1 0.5 / B 2 / C",
                "Site 1,0.5 / B,2 / C,",
                "Site 1 0,5 / B 2,0 / C",
                "Title / level,label,note / 0.5,Site 1,x / 2,B, / \"\",\"C\",",
                "Label;Level / Site 1;0,5 / B;2 / C;",
                "\"Site 1\" 0,5 / B\t2 / C"
            })
    void levelsFollowLabelsThatMayHoldSpaces(String text) {
        var tree = LevelsReader.read(lines(text), ColumnChoice.GUESS, Scale.DISSIMILARITY)
                .value();

        assertThat(tree.labels()).containsExactly("Site 1", "B", "C");
        assertThat(tree.levels()).containsExactly(0.5, 2.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A 1 / B / C | 2 | no level",
                "A 1 / B 2 | 2 | last line",
                "A -1 / B | 1 | negative",
                "(a,b); | 0 | Choose Newick"
            })
    void badLevelsAreRefusedOnTheirLine(String text, int line, String words) {
        assertRefused(() -> LevelsReader.read(lines(text), ColumnChoice.GUESS, Scale.DISSIMILARITY), line, words);
    }

    @Test
    void aTreeWrittenAsNewickReadsBackTheSame() {
        var random = new Random(81);
        for (int round = 0; round < 200; round++) {
            var levels = random.ints(1 + random.nextInt(12), 1, 40)
                    .mapToObj(tenths -> tenths / 10.0)
                    .toList();
            var tree = new TreeMatrix(
                    IntStream.rangeClosed(0, levels.size())
                            .mapToObj(i -> i % 3 == 0 ? "it's (" + i + ")" : "n_" + i)
                            .toList(),
                    levels,
                    Scale.DISSIMILARITY);

            var root = NewickReader.read("[comment]\n" + NewickForm.of(tree) + " (second,tree);")
                    .value();

            assertThat(root.toTreeMatrix()).isEqualTo(tree);
            assertThat(root.isUneven()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "((a,b), / c; | 2 | never closed",
                "(a:-1,b); | 1 | negative",
                "(a,); | 1 | missing",
                "(a,b)); | 1 | pair up",
                "(a,'b); | 1 | quoted",
                "(a); | 0 | two objects"
            })
    void badNewickIsRefusedOnItsLine(String text, int line, String words) {
        assertRefused(() -> NewickReader.read(lines(text)), line, words);
    }

    @Test
    void deepBracketsAreRefusedBeforeTheStackRunsOut() {
        assertRefused(() -> NewickReader.read("(".repeat(100_000)), 1, "nest");
    }
}
